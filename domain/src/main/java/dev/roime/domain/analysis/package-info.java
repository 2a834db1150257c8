/** Which inputs matter: sensitivities, break-even thresholds, sweeps and the frontier. */
@NullMarked
package dev.roime.domain.analysis;

import org.jspecify.annotations.NullMarked;

/** What "best" means, and the answer that comes back. */
@NullMarked
package dev.roime.domain.objective;

import org.jspecify.annotations.NullMarked;

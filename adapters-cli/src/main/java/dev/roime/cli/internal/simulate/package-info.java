/** The simulate command. */
@NullMarked
package dev.roime.cli.internal.simulate;

import org.jspecify.annotations.NullMarked;

/** Checks what a reorder rule promises against simulated customers. */
@NullMarked
package dev.roime.application.simulate;

import org.jspecify.annotations.NullMarked;

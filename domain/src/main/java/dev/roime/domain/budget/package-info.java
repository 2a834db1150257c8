/** Sharing a total expense across a catalogue. */
@NullMarked
package dev.roime.domain.budget;

import org.jspecify.annotations.NullMarked;

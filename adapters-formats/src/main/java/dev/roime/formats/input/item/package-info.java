/** Reads items: from a catalogue file, from the texts of flags and from JSON. */
@NullMarked
package dev.roime.formats.input.item;

import org.jspecify.annotations.NullMarked;

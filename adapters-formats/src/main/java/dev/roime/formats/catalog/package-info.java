/** Reads a catalogue from a file. */
@NullMarked
package dev.roime.formats.catalog;

import org.jspecify.annotations.NullMarked;

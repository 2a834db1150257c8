/** The cells of a CSV file, a worksheet or a JSON array, before they mean anything. Not for use outside this module. */
@NullMarked
package dev.roime.formats.input.grid;

import org.jspecify.annotations.NullMarked;

/** The cells of a CSV file, a worksheet or a JSON array, before they mean anything. */
@NullMarked
package dev.roime.formats.internal.grid;

import org.jspecify.annotations.NullMarked;

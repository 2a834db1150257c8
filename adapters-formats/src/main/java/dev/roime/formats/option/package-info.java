/** Reads the text of a flag or of a query parameter: a number with its unit, or the fields of an item. */
@NullMarked
package dev.roime.formats.option;

import org.jspecify.annotations.NullMarked;

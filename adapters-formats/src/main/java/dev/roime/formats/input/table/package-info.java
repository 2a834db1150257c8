/** Finds the table in a file, and reads its columns by name. Not for use outside this module. */
@NullMarked
package dev.roime.formats.input.table;

import org.jspecify.annotations.NullMarked;

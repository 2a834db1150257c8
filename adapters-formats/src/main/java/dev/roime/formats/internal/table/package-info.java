/** Finds the table in a file, and reads its columns by name. */
@NullMarked
package dev.roime.formats.internal.table;

import org.jspecify.annotations.NullMarked;

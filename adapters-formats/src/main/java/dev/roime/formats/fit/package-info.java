/** Reads a sales history from a file. */
@NullMarked
package dev.roime.formats.fit;

import org.jspecify.annotations.NullMarked;

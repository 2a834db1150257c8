/** Reads the JSON of answers back, as the client and an import need it. */
@NullMarked
package dev.roime.formats.internal.answer;

import org.jspecify.annotations.NullMarked;

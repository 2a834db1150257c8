/** What every reader takes: the file, and the user's word on how to read it. */
@NullMarked
package dev.roime.formats.input;

import org.jspecify.annotations.NullMarked;

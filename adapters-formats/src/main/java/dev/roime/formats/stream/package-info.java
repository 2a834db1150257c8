/** Limits on the size of input, and streams whose failure names its cause. */
@NullMarked
package dev.roime.formats.stream;

import org.jspecify.annotations.NullMarked;

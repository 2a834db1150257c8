/** Quoting what a user typed, and finding what was meant. */
@NullMarked
package dev.roime.formats.text;

import org.jspecify.annotations.NullMarked;

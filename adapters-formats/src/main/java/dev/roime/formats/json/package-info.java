/** JSON as every adapter reads and writes it. */
@NullMarked
package dev.roime.formats.json;

import org.jspecify.annotations.NullMarked;

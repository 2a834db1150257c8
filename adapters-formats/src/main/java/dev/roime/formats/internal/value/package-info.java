/** Numbers and units as people type them. */
@NullMarked
package dev.roime.formats.internal.value;

import org.jspecify.annotations.NullMarked;

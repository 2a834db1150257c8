/** Numbers and units as people type them. Shared by the readers; not for use outside this module. */
@NullMarked
package dev.roime.formats.input.value;

import org.jspecify.annotations.NullMarked;

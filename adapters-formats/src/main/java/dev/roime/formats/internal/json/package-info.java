/** Reads JSON within its limits, and words its faults for users. */
@NullMarked
package dev.roime.formats.internal.json;

import org.jspecify.annotations.NullMarked;

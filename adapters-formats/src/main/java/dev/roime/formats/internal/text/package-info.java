/** Small rules on users' text and bytes. */
@NullMarked
package dev.roime.formats.internal.text;

import org.jspecify.annotations.NullMarked;

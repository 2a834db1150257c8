/** Numbers and lists as they appear in messages. */
@NullMarked
package dev.roime.domain.internal.text;

import org.jspecify.annotations.NullMarked;

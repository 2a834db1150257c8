/** Checks on values. Nothing under {@code internal} is API: it may change in any release. */
@NullMarked
package dev.roime.domain.internal;

import org.jspecify.annotations.NullMarked;

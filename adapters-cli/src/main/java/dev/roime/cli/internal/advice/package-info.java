/** {@code roime advise}. */
@NullMarked
package dev.roime.cli.internal.advice;

import org.jspecify.annotations.NullMarked;

/** From a shop's sales to the changes that it should make. */
@NullMarked
package dev.roime.application.advice;

import org.jspecify.annotations.NullMarked;

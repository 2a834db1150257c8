/** Planning a whole catalogue. */
@NullMarked
package dev.roime.application.plan;

import org.jspecify.annotations.NullMarked;

/** Items as planners describe them, field by field, and where they come from. */
@NullMarked
package dev.roime.application.catalog;

import org.jspecify.annotations.NullMarked;

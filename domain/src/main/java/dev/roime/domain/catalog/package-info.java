/** Planning a set of items that share a budget or take each other's sales. */
@NullMarked
package dev.roime.domain.catalog;

import org.jspecify.annotations.NullMarked;

/** Reads an item's fields from flags, forms and JSON, under any of their names. */
@NullMarked
package dev.roime.formats.internal.item;

import org.jspecify.annotations.NullMarked;

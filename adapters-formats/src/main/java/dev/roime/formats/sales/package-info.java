/** Reads a shop's sales and its product list, as shop systems export them, and writes the history that they give. */
@NullMarked
package dev.roime.formats.sales;

import org.jspecify.annotations.NullMarked;

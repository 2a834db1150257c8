/** From a shop's order lines and product list to the history that every fit starts from. */
@NullMarked
package dev.roime.application.sales;

import org.jspecify.annotations.NullMarked;

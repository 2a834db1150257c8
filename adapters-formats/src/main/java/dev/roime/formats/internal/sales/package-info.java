/** The columns of sales and product files, the layouts of shop systems, and the readers of their rows. */
@NullMarked
package dev.roime.formats.internal.sales;

import org.jspecify.annotations.NullMarked;

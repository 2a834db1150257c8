/** The command that shows a sales history as Roime understood it. */
@NullMarked
package dev.roime.cli.internal.sales;

import org.jspecify.annotations.NullMarked;

/** The columns of a sales history, and a history and its fit on their way to and from a server. */
@NullMarked
package dev.roime.formats.internal.sales;

import org.jspecify.annotations.NullMarked;

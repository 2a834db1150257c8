/** The commands about one item, each beside its view for a terminal. */
@NullMarked
package dev.roime.cli.internal.item;

import org.jspecify.annotations.NullMarked;

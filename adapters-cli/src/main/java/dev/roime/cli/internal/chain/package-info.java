/** The commands on tables that no one machine holds. */
@NullMarked
package dev.roime.cli.internal.chain;

import org.jspecify.annotations.NullMarked;

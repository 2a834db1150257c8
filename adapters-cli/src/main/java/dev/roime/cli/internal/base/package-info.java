/** What every command shares: its session, its common options and the way it writes. */
@NullMarked
package dev.roime.cli.internal.base;

import org.jspecify.annotations.NullMarked;

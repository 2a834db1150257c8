/** Text for a terminal: tables that fit, rounded numbers, and users' text made harmless. */
@NullMarked
package dev.roime.cli.internal.text;

import org.jspecify.annotations.NullMarked;

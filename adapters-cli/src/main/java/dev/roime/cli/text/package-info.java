/** Text for a terminal: tables that fit, rounded numbers, and users' text made harmless. */
@NullMarked
package dev.roime.cli.text;

import org.jspecify.annotations.NullMarked;

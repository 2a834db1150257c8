/** The command that plans a catalogue. */
@NullMarked
package dev.roime.cli.plan;

import org.jspecify.annotations.NullMarked;

/** The command that plans a catalogue. */
@NullMarked
package dev.roime.cli.internal.plan;

import org.jspecify.annotations.NullMarked;

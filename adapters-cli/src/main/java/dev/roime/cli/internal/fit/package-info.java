/** The command that turns a sales history into a catalogue. */
@NullMarked
package dev.roime.cli.internal.fit;

import org.jspecify.annotations.NullMarked;

/** From a sales history to a catalogue. */
@NullMarked
package dev.roime.application.fit;

import org.jspecify.annotations.NullMarked;

/** The versioned file that carries scenarios between stores. */
@NullMarked
package dev.roime.formats.scenario;

import org.jspecify.annotations.NullMarked;

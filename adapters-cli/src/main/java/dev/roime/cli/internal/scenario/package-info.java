/** The commands that save, recall, compare and move scenarios. */
@NullMarked
package dev.roime.cli.internal.scenario;

import org.jspecify.annotations.NullMarked;

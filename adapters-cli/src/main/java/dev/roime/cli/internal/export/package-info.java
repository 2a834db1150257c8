/** The command that writes a shop system's import files. */
@NullMarked
package dev.roime.cli.internal.export;

import org.jspecify.annotations.NullMarked;

/** The command that starts the server. */
@NullMarked
package dev.roime.cli.serve;

import org.jspecify.annotations.NullMarked;

/** The command that starts the server. */
@NullMarked
package dev.roime.cli.internal.serve;

import org.jspecify.annotations.NullMarked;

/** What the command line needs from the program that runs it. */
@NullMarked
package dev.roime.cli.host;

import org.jspecify.annotations.NullMarked;

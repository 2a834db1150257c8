/** The command line: it parses a call, runs the command and turns a failure into a message. */
@NullMarked
package dev.roime.cli;

import org.jspecify.annotations.NullMarked;

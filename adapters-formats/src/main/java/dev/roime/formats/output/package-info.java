/** Answers as tables, and the writers that turn a table into CSV, JSON or a workbook. */
@NullMarked
package dev.roime.formats.output;

import org.jspecify.annotations.NullMarked;

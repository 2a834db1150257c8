package dev.roime.formats.internal.table;

import dev.roime.formats.internal.value.Unit;

/**
 * A column of a table.
 *
 * @param heading as the file spells it
 * @param term what it holds
 * @param unit what its heading says of its values
 */
public record Column(int index, String heading, Term term, Unit unit) {}

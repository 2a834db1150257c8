package dev.roime.formats.internal.table;

import dev.roime.formats.internal.grid.Grid;
import dev.roime.formats.internal.grid.Rows;
import dev.roime.formats.internal.value.Numeral;
import dev.roime.formats.text.Spelling;
import java.util.Set;

/** Recognises the row of sums that reports put below a table. */
final class TotalsRow {
    private static final Set<String> LABELS =
            Set.of("total", "totals", "grandtotal", "sum", "summe", "gesamt", "totale", "totaal", "totalgénéral");

    private TotalsRow() {}

    /** True if the row's only words are such a label. Quotation marks, as in JSON, make an item of it. */
    static boolean is(Rows rows, int row, Grid.Format format) {
        int labels = 0;
        for (int column = 0; column < rows.width(row); column++) {
            String text = rows.text(row, column);
            if (!rows.isBlank(row, column) && Numeral.scan(text).isEmpty()) {
                boolean quoted = format != Grid.Format.XLSX && rows.form(row, column) == Rows.Form.EXACT;
                if (quoted || !LABELS.contains(Spelling.letters(text))) {
                    return false;
                }
                labels++;
            }
        }
        return labels == 1;
    }
}

package dev.roime.formats.catalog;

import dev.roime.formats.internal.grid.Rows;
import dev.roime.formats.internal.table.NumberColumn;
import dev.roime.formats.internal.value.Numeral;
import dev.roime.formats.internal.value.Typography;
import java.math.BigDecimal;
import java.util.StringJoiner;

/** Brings the numbers within a cell of discounts, such as {@code 1.200:17,5}, to the plain form that the model reads. */
final class DiscountText {
    private DiscountText() {}

    /** What is not a number stays as typed, for the model to refuse. */
    static String plain(Rows rows, int row, NumberColumn column) {
        StringJoiner tiers = new StringJoiner("|");
        for (String tier :
                Typography.plain(rows.text(row, column.column().index())).split("\\|", -1)) {
            StringJoiner parts = new StringJoiner(":");
            for (String part : tier.split(":", -1)) {
                parts.add(Numeral.scan(part)
                        .map(numeral -> column.quantity(numeral, rows.line(row)).value())
                        .map(value ->
                                BigDecimal.valueOf(value).stripTrailingZeros().toPlainString())
                        .orElse(part));
            }
            tiers.add(parts.toString());
        }
        return tiers.toString();
    }
}

package dev.roime.formats.fit;

import dev.roime.application.fit.SalesHistory;
import dev.roime.domain.fit.SalesSeries;
import dev.roime.domain.fit.Timeline;
import dev.roime.formats.internal.sales.HistoryColumns;
import dev.roime.formats.internal.sales.SalesColumns;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Passes a history on as CSV. {@link SalesFile} reads the same history from it, given standard options, no columns to
 * group by, and the history's own {@link SalesHistory#controls}.
 */
public final class SalesCsv {
    private SalesCsv() {}

    /** Leaves the stream open. */
    public static void write(SalesHistory history, OutputStream out) throws IOException {
        ExactCsv csv = new ExactCsv(out);
        for (String heading : headings(history)) {
            csv.text(heading);
        }
        csv.endRow();
        for (Map.Entry<String, SalesSeries> item : history.items().entrySet()) {
            for (int row = 0; row < item.getValue().size(); row++) {
                csv.text(item.getKey());
                write(item.getValue(), row, csv);
            }
        }
        csv.flush();
    }

    private static List<String> headings(SalesHistory history) {
        List<String> headings = new ArrayList<>(List.of(
                SalesColumns.SKU,
                SalesColumns.PRICE,
                SalesColumns.UNITS,
                HistoryColumns.stock(history.stockTiming()),
                SalesColumns.UNIT_COST,
                // These mark the history as cleaned, so that a reader takes its figures as they are.
                SalesColumns.UNUSUAL_UNITS,
                SalesColumns.REGULAR_PRICE,
                SalesColumns.PROMOTION,
                SalesColumns.EXPOSURE,
                SalesColumns.STOCK_OUT));
        history.controls().forEach(name -> headings.add(SalesColumns.CONTROL_PREFIX + name));
        HistoryColumns.time(history.timeline()).ifPresent(headings::add);
        return headings;
    }

    private static void write(SalesSeries series, int row, ExactCsv csv) throws IOException {
        csv.number(series.price(row));
        csv.number(series.units(row));
        csv.number(series.stock(row));
        csv.number(series.unitCost(row));
        csv.number(series.unusualUnits(row));
        csv.number(series.regularPrice(row));
        csv.number(series.promotion(row));
        csv.number(series.exposure(row));
        csv.number(series.stockOut(row) ? 1 : 0);
        for (int control = 0; control < series.controls().size(); control++) {
            csv.number(series.control(row, control));
        }
        if (series.timeline() == Timeline.DATES) {
            csv.text(LocalDate.ofEpochDay(series.time(row)).toString());
        } else if (series.timeline() != Timeline.NONE) {
            csv.text(Integer.toString(series.time(row)));
        }
        csv.endRow();
    }
}

package dev.roime.formats.fit;

import com.fasterxml.jackson.core.io.NumberOutput;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.QuoteStrategies;
import dev.roime.application.fit.SalesHistory;
import dev.roime.domain.fit.SalesSeries;
import dev.roime.domain.fit.Timeline;
import dev.roime.formats.internal.sales.HistoryColumns;
import dev.roime.formats.internal.sales.SalesColumns;
import dev.roime.formats.internal.text.FormulaGuard;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Passes a history on as CSV. {@link SalesFile} reads the same history from it, given standard options, no columns to
 * group by, and the history's own {@link SalesHistory#controls}.
 */
public final class SalesCsv {
    private SalesCsv() {}

    /** Leaves the stream open. */
    public static void write(SalesHistory history, OutputStream out) throws IOException {
        // Quotes keep a text's spaces, and keep an item named "Total".
        CsvWriter csv =
                CsvWriter.builder().quoteStrategy(QuoteStrategies.NON_EMPTY).build(out);
        try {
            csv.writeRecord(headings(history));
            history.items()
                    .forEach((sku, series) ->
                            IntStream.range(0, series.size()).forEach(row -> csv.writeRecord(cells(sku, series, row))));
        } catch (UncheckedIOException e) {
            throw e.getCause();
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

    private static List<String> cells(String sku, SalesSeries series, int row) {
        List<String> cells = new ArrayList<>(List.of(FormulaGuard.add(sku)));
        cells.add(number(series.price(row)));
        cells.add(number(series.units(row)));
        cells.add(number(series.stock(row)));
        cells.add(number(series.unitCost(row)));
        cells.add(number(series.unusualUnits(row)));
        cells.add(number(series.regularPrice(row)));
        cells.add(number(series.promotion(row)));
        cells.add(number(series.exposure(row)));
        cells.add(number(series.stockOut(row) ? 1 : 0));
        for (int control = 0; control < series.controls().size(); control++) {
            cells.add(number(series.control(row, control)));
        }
        if (series.timeline() == Timeline.DATES) {
            cells.add(LocalDate.ofEpochDay(series.time(row)).toString());
        } else if (series.timeline() != Timeline.NONE) {
            cells.add(Integer.toString(series.time(row)));
        }
        return cells;
    }

    private static String number(double value) {
        return Double.isNaN(value) ? "" : NumberOutput.toString(value, true);
    }
}

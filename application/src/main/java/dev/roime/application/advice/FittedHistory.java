package dev.roime.application.advice;

import dev.roime.domain.fit.ItemFit;
import dev.roime.domain.fit.SalesSeries;
import dev.roime.domain.fit.Timeline;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * An item's last periods beside its fit, rounded for a chart. Each list has an entry for each period.
 *
 * @param date the period's first day, or its number where the history has no dates
 */
public record FittedHistory(
        String sku,
        List<String> date,
        List<OptionalDouble> units,
        List<OptionalDouble> price,
        List<OptionalDouble> fitted) {
    /** Two years of weeks show a season twice. */
    private static final int MOST_PERIODS = 104;

    private static final MathContext DIGITS = new MathContext(5);

    public FittedHistory {
        date = List.copyOf(date);
        units = List.copyOf(units);
        price = List.copyOf(price);
        fitted = List.copyOf(fitted);
    }

    static FittedHistory of(ItemFit fit) {
        SalesSeries series = fit.history().series();
        Optional<double[]> fitted = fit.fit().model().map(model -> model.fittedUnits(fit.history()));
        return new FittedHistory(
                fit.history().sku(),
                lastRows(series)
                        .mapToObj(row -> series.timeline() == Timeline.DATES
                                ? LocalDate.ofEpochDay(series.time(row)).toString()
                                : Integer.toString(series.time(row)))
                        .toList(),
                column(series, series::units),
                column(series, series::price),
                column(series, row -> fitted.map(units -> units[row]).orElse(Double.NaN)));
    }

    private static List<OptionalDouble> column(SalesSeries series, IntToDoubleFunction valueOfRow) {
        return lastRows(series)
                .mapToDouble(valueOfRow)
                .mapToObj(value -> Double.isFinite(value)
                        ? OptionalDouble.of(new BigDecimal(value, DIGITS).doubleValue())
                        : OptionalDouble.empty())
                .toList();
    }

    private static IntStream lastRows(SalesSeries series) {
        return IntStream.range(Math.max(0, series.size() - MOST_PERIODS), series.size());
    }
}

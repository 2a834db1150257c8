package dev.roime.domain.fit.pooled;

import dev.roime.domain.fit.ItemHistory;
import dev.roime.domain.fit.Omission;
import dev.roime.domain.fit.SalesSeries;
import dev.roime.domain.fit.StockTiming;
import dev.roime.domain.internal.gaussian.SparseRow;
import java.io.Serializable;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The periods of one series that show demand, as the model sees them. There are none if nothing sold. Immutable. */
final class Observations implements Serializable {
    private static final long serialVersionUID = 1;

    /** Demand is given at the stock of about this many last days, which is the shelf as it is kept today. */
    private static final int RECENT_DAYS = 91;

    final ItemHistory history;
    final Regressors regressors;
    final Map<Omission, Integer> omitted = new EnumMap<>(Omission.class);
    final int[] rows;
    final int[] ages;

    /** The log of the mean units in a usual period. The coefficients describe what differs from it. */
    final double logScale;

    /** The geometric mean of the recent opening stock, or NaN. */
    final double usualStock;

    /** For each effect its variable by observation, or null if that is always 0. Floats halve a large chain's memory. */
    private final float[] @Nullable [] columns;

    Observations(ItemHistory history, Layout layout, Inflation inflation) {
        this.history = history;
        regressors = new Regressors(history, layout, inflation);
        SalesSeries series = history.series();
        int[] usable = IntStream.range(0, series.size()).filter(this::isUsable).toArray();
        double units = Arrays.stream(usable).mapToDouble(series::units).sum();
        rows = units > 0 && regressors.currentPrice > 0 ? usable : new int[0];
        ages = Arrays.stream(rows).map(row -> layout.grid.age(series.time(row))).toArray();
        logScale = Math.log(
                units / Arrays.stream(rows).mapToDouble(series::exposure).sum());
        double[] stocks = Arrays.stream(rows)
                .mapToDouble(this::openingStock)
                .filter(stock -> stock > 0)
                .toArray();
        usualStock = Math.exp(Arrays.stream(stocks)
                .skip(Math.max(0, stocks.length - layout.grid.periodsIn(RECENT_DAYS)))
                .map(Math::log)
                .average()
                .orElse(Double.NaN));
        columns = new float[layout.effects()][];
        for (int i = 0; i < rows.length; i++) {
            double[] values = regressors.of(series, rows[i]);
            double stock = openingStock(rows[i]);
            values[Layout.STOCK] = stock > 0 ? Math.log(stock / usualStock) : 0;
            for (int effect = 0; effect < values.length; effect++) {
                if (values[effect] != 0) {
                    column(effect)[i] = (float) values[effect];
                }
            }
        }
        if (layout.offersKnownBySales) {
            datePriceChanges();
        }
    }

    /**
     * A new price shows only with its first sale. If the whole silence before that counted for the old price,
     * every change would seem to have helped, so its later half counts for the new one.
     */
    private void datePriceChanges() {
        SalesSeries series = history.series();
        int lastSale = 0;
        for (int sale = 0; sale < rows.length; sale++) {
            if (units(sale) > 0) {
                double regular = series.regularPrice(rows[sale]);
                for (int i = (lastSale + sale) / 2 + 1; i < sale; i++) {
                    if (series.promotion(rows[i]) == 0 && series.regularPrice(rows[i]) != regular) {
                        column(Layout.PRICE)[i] = (float) regressors.ofPrice(regular, ages[i]);
                    }
                }
                lastSale = sale;
            }
        }
    }

    int size() {
        return rows.length;
    }

    double units(int i) {
        return history.series().units(rows[i]);
    }

    /** Whether the observation is a promotion that would have gone unrecorded if nothing had sold. */
    boolean isTruncated(int i) {
        return regressors.layout.offersKnownBySales && value(Layout.PROMOTION, i) > 0 && units(i) > 0;
    }

    double value(int effect, int i) {
        float[] column = columns[effect];
        return column == null ? 0 : column[i];
    }

    /** The log of the units that the observation would show if all coefficients were 0. */
    double offset(int i) {
        double exposure = history.series().exposure(rows[i]);
        return exposure == 1 ? logScale : logScale + Math.log(exposure);
    }

    /** The log of the factor by which the period's price and promotion move sales. */
    double logLift(int i, double[] coefficients) {
        double sum = 0;
        for (int effect = 0; effect < columns.length; effect++) {
            sum += regressors.layout.divertsSales(effect) ? coefficients[effect] * value(effect, i) : 0;
        }
        return sum;
    }

    /** The log of the units at the series' own level, without what its group shares and without any effect. */
    double logLevel(int i, double[] coefficients) {
        Layout layout = regressors.layout;
        int knot = layout.firstKnot + ages[i] / layout.knotSpacing;
        double towardsOlder = (double) (ages[i] % layout.knotSpacing) / layout.knotSpacing;
        return offset(i) + coefficients[knot] + towardsOlder * (coefficients[knot + 1] - coefficients[knot]);
    }

    /** Fills in the observation's row of the design matrix. */
    void fill(SparseRow row, int i, double pressure) {
        Layout layout = regressors.layout;
        TimeGrid grid = layout.grid;
        row.clear();
        for (int effect = 0; effect < columns.length; effect++) {
            row.append(effect, effect == Layout.DIVERSION ? -pressure : value(effect, i));
        }
        int knot = ages[i] / layout.knotSpacing;
        double towardsOlder = (double) ages[i] / layout.knotSpacing - knot;
        row.append(layout.firstKnot + knot, 1 - towardsOlder);
        row.append(layout.firstKnot + knot + 1, towardsOlder);
        if (grid.hasWeekdays()) {
            row.append(layout.firstWeekday + grid.weekday(ages[i]), 1);
        }
        row.append(cell(i), 1);
    }

    /** The index of the observation's coefficient in the common curve. */
    int cell(int i) {
        return regressors.layout.firstCell + ages[i] / regressors.layout.cellPeriods;
    }

    private float[] column(int effect) {
        float[] column = columns[effect];
        if (column == null) {
            column = new float[rows.length];
            columns[effect] = column;
        }
        return column;
    }

    private boolean isUsable(int row) {
        SalesSeries series = history.series();
        TimeGrid grid = regressors.layout.grid;
        Omission flaw = null;
        if (!(series.price(row) > 0)) {
            flaw = Omission.NO_PRICE;
        } else if (!(series.units(row) >= 0)) {
            flaw = Omission.NO_UNITS;
        } else if (series.stockOut(row) || openingStock(row) <= 0 || closingStock(row) <= 0) {
            flaw = Omission.OUT_OF_STOCK;
        }
        if (flaw != null) {
            omitted.merge(flaw, 1, Integer::sum);
        }
        return flaw == null && series.exposure(row) > 0 && grid.age(series.time(row)) < grid.periods();
    }

    private double openingStock(int row) {
        return stockBeside(row, regressors.layout.stockTiming == StockTiming.OPENING ? 0 : -1);
    }

    private double closingStock(int row) {
        return stockBeside(row, regressors.layout.stockTiming == StockTiming.CLOSING ? 0 : 1);
    }

    /** NaN if that period has no row. */
    private double stockBeside(int row, int offset) {
        SalesSeries series = history.series();
        int other = row + offset;
        if (other < 0 || other >= series.size() || Double.isNaN(series.stock(other))) {
            return Double.NaN;
        }
        boolean adjacent = history.cadence().periodsBetween(series.time(row), series.time(other)) == offset;
        return adjacent ? series.stock(other) : Double.NaN;
    }
}

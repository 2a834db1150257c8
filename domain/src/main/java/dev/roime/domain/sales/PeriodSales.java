package dev.roime.domain.sales;

import dev.roime.domain.fit.SalesSeries;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** An item's sales in one period. The steps of the cleaning change it in place. NaN stands for what is not known. */
final class PeriodSales {
    /** Where rows are summed, this share of them must be out of stock to hide the period's demand. */
    static final double STOCK_OUT_SHARE = 0.25;

    private static final double CENTS = 100;

    /** A price that is further than this share from a whole cent is meant as it is. */
    private static final double ROUNDING = 0.002;

    final int time;

    /** None if the period had no row. */
    final List<LineGroup> groups;

    double units;
    double unusualUnits;
    double price = Double.NaN;
    double regularPrice = Double.NaN;
    double promotion;
    double exposure = 1;
    double stock = Double.NaN;
    boolean stockOut;
    double unitCost = Double.NaN;
    final double[] controls;

    PeriodSales(int time, List<LineGroup> groups, int controlCount) {
        this.time = time;
        this.groups = groups;
        controls = new double[controlCount];
    }

    /** Sums groups that are in order of time. */
    static List<PeriodSales> of(List<LineGroup> groups, SalesSchema schema) {
        List<PeriodSales> periods = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= groups.size(); end++) {
            if (end == groups.size() || groups.get(end).time != groups.get(start).time) {
                periods.add(sum(groups.subList(start, end), schema));
                start = end;
            }
        }
        return periods;
    }

    boolean hasSales() {
        return units > 0 || unusualUnits > 0;
    }

    boolean isPromoted() {
        return promotion >= 0.5;
    }

    void addTo(SalesSeries.Builder series) {
        series.add(time, tidy(price), tidy(units), tidy(stock), tidy(unitCost), tidy(controls))
                .unusualUnits(tidy(unusualUnits))
                .regularPrice(tidy(regularPrice))
                .promotion(Math.min(1, tidy(promotion)))
                .exposure(Math.max(0, tidy(exposure)))
                .stockOut(stockOut);
    }

    /** To twelve digits, which hides the order in which lines were added and gives 9.99 back as 9.99. */
    static double tidy(double value) {
        if (value == Math.rint(value) || !(Math.abs(value) > 1e-9 && Math.abs(value) < 1e11)) {
            return value;
        }
        double scale = Math.pow(10, 11 - Math.floor(Math.log10(Math.abs(value))));
        return Math.rint(value * scale) / scale;
    }

    /** The mean of the values that are known, or NaN. */
    static <T> double mean(List<T> parts, ToDoubleFunction<T> value, ToDoubleFunction<T> weight) {
        double sum = 0;
        double weights = 0;
        for (T part : parts) {
            double itsValue = value.applyAsDouble(part);
            double itsWeight = weight.applyAsDouble(part);
            if (!Double.isNaN(itsValue) && itsWeight > 0) {
                sum += itsValue * itsWeight;
                weights += itsWeight;
            }
        }
        return sum / weights;
    }

    private static double[] tidy(double[] values) {
        Arrays.setAll(values, i -> tidy(values[i]));
        return values;
    }

    private static PeriodSales sum(List<LineGroup> groups, SalesSchema schema) {
        PeriodSales period =
                new PeriodSales(groups.get(0).time, groups, schema.controls().size());
        double lines = 0;
        double stock = 0;
        double linesWithStock = 0;
        double stockOuts = 0;
        boolean unitsKnown = false;
        for (LineGroup group : groups) {
            lines += group.lines;
            unitsKnown |= !Double.isNaN(group.units);
            period.units += Double.isNaN(group.units) ? 0 : group.units;
            period.unusualUnits += group.unusualUnits;
            stock += group.linesWithStock > 0 ? group.stock : 0;
            linesWithStock += group.linesWithStock;
            stockOuts += group.stockOuts;
        }
        period.units = unitsKnown ? period.units : Double.NaN;
        // Rows of a period are stores or channels, whose stocks add up. Order lines all see the same shelf.
        period.stock = linesWithStock == 0 ? Double.NaN : schema.hasOrderLines() ? stock / linesWithStock : stock;
        period.stockOut = stockOuts >= STOCK_OUT_SHARE * lines;
        period.exposure = mean(groups, group -> group.exposure, group -> group.lines);
        period.unitCost = mean(groups, group -> group.unitCost, group -> group.lines);
        Arrays.setAll(period.controls, i -> mean(groups, group -> group.controls[i], group -> group.lines));
        period.setPrices(schema);
        return period;
    }

    private void setPrices(SalesSchema schema) {
        // An order line that was refunded or set aside says nothing of the price. A row of 0 units does.
        ToDoubleFunction<LineGroup> lines = group -> group.units > 0 || !schema.hasOrderLines() ? group.lines : 0;
        ToDoubleFunction<LineGroup> weight = units > 0 ? group -> group.units : lines;
        price = mean(groups, LineGroup::paid, weight);
        double promoted = mean(groups, LineGroup::promotion, lines);
        promotion = Double.isNaN(promoted) ? 0 : promoted;
        // A flagged line without a discount hides its regular price.
        regularPrice = Statistics.commonest(
                groups,
                LineGroup::listed,
                group -> group.flagged >= 0.5 && group.discount + group.markdown == 0 && !isCleaned(schema)
                        ? 0
                        : lines.applyAsDouble(group));
        if (schema.hasOrderLines() && groups.stream().anyMatch(group -> group.units != Math.rint(group.units))) {
            regularPrice = priceByWeight(regularPrice);
        }
    }

    /** The amount of a weighed line is rounded to a cent, so its price is a little off the one on the label. */
    private double priceByWeight(double about) {
        double mean = mean(
                groups, LineGroup::listed, group -> Statistics.isSamePrice(group.listed(), about) ? group.units : 0);
        double inCents = Math.rint(mean * CENTS) / CENTS;
        return Math.abs(inCents - mean) <= ROUNDING * mean ? inCents : about;
    }

    private static boolean isCleaned(SalesSchema schema) {
        return schema.rowKind() == SalesSchema.RowKind.CLEANED_PERIOD;
    }
}

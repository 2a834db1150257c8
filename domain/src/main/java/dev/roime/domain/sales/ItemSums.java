package dev.roime.domain.sales;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One item's lines, summed by period and, within that, by price and size. That is enough to find a mistyped price, a bulk
 * order or a refund's sale later, yet it does not grow with the number of lines. Lines may come in any order, and the
 * sums of any parts merge into those of the whole. Not thread-safe.
 */
public final class ItemSums {
    private static final int UNITS = 0;
    /** Price times weight. A line's weight is its units, or 1 if it has none. */
    private static final int VALUE = 1;

    private static final int DISCOUNT = 2;
    /** What the regular price is above the line's own, times weight. */
    private static final int MARKDOWN = 3;

    private static final int PROMOTED = 4;
    private static final int COST = 5;
    private static final int WITH_COST = 6;
    private static final int STOCK = 7;
    private static final int WITH_STOCK = 8;
    private static final int UNUSUAL = 9;
    /** One less the exposure, so that usual periods leave the column unused. */
    private static final int SHORTFALL = 10;

    private static final int STOCK_OUTS = 11;
    private static final int FIRST_CONTROL = 12;

    // A key is the time, the price class, the size class and whether it is a refund, from the high bits down.
    private static final int SIZE_SHIFT = 1;
    private static final int PRICE_SHIFT = 8;
    private static final int TIME_SHIFT = 22;
    private static final int SIZE_CLASSES = 1 << (PRICE_SHIFT - SIZE_SHIFT);
    private static final int PRICE_CLASSES = 1 << (TIME_SHIFT - PRICE_SHIFT);
    private static final int NO_UNITS = 0;
    private static final int UNKNOWN_UNITS = 1;
    private static final int UNKNOWN_PRICE = 0;

    /** Prices in a class are within 1% of each other. */
    private static final double PRICE_CLASSES_PER_LOG = 100;

    /** Sizes in a class are within a factor of 1.4, so that 1, 2 and 3 stay apart. */
    private static final double SIZE_CLASSES_PER_LOG = 3;

    private final SalesSchema schema;
    private final SumTable table;

    private ItemSums(SalesSchema schema) {
        this.schema = schema;
        table = new SumTable(FIRST_CONTROL + schema.controls().size());
    }

    public static ItemSums empty(SalesSchema schema) {
        return new ItemSums(schema);
    }

    /** The inverse of {@link #pack}. */
    public static ItemSums unpack(SalesSchema schema, double[] packed) {
        ItemSums sums = new ItemSums(schema);
        sums.table.addPacked(packed);
        return sums;
    }

    /** Adds a line, which {@link Adjustment#excluding} should have passed. */
    public void add(SaleLine line) {
        if (line.controls.length != schema.controls().size()) {
            throw new IllegalArgumentException("A line needs a value for each of " + schema.controls() + ".");
        }
        double units = Double.isNaN(line.units) ? 0 : Math.abs(line.units);
        double weight = units > 0 ? units : 1;
        int entry = table.count(key(line), 1, line.position);
        table.add(entry, UNITS, units);
        if (line.price > 0) {
            table.add(entry, VALUE, line.price * weight);
            table.add(entry, DISCOUNT, line.discount);
            table.add(entry, MARKDOWN, line.regularPrice > line.price ? (line.regularPrice - line.price) * weight : 0);
        }
        table.add(entry, PROMOTED, line.promotion);
        if (line.unitCost > 0) {
            table.add(entry, COST, line.unitCost);
            table.add(entry, WITH_COST, 1);
        }
        if (!Double.isNaN(line.stock)) {
            table.add(entry, STOCK, line.stock);
            table.add(entry, WITH_STOCK, 1);
        }
        table.add(entry, UNUSUAL, line.unusualUnits);
        table.add(entry, SHORTFALL, 1 - line.exposure);
        table.add(entry, STOCK_OUTS, line.stockOut ? 1 : 0);
        for (int control = 0; control < line.controls.length; control++) {
            table.add(entry, FIRST_CONTROL + control, line.controls[control]);
        }
    }

    /** Adds sums of the same schema. */
    public void addAll(ItemSums other) {
        table.addAll(other.table, Long.MIN_VALUE, Long.MAX_VALUE);
    }

    /** A copy without the period that starts at this time, and those after it. */
    public ItemSums before(int time) {
        ItemSums earlier = new ItemSums(schema);
        earlier.table.addAll(table, Long.MIN_VALUE, (long) time << TIME_SHIFT);
        return earlier;
    }

    /** A copy of the periods that start within the span. */
    public ItemSums within(DateSpan span) {
        ItemSums part = new ItemSums(schema);
        part.table.addAll(table, (long) span.from() << TIME_SHIFT, (long) span.to() << TIME_SHIFT);
        return part;
    }

    /** The number of lines that were added. */
    public long lines() {
        long lines = 0;
        for (int entry = 0; entry < table.size(); entry++) {
            lines += table.count(entry);
        }
        return lines;
    }

    /** Whether any line is no refund. */
    public boolean hasSales() {
        return IntStream.range(0, table.size()).anyMatch(entry -> (table.key(entry) & 1) == 0);
    }

    /** About the memory that the sums take. */
    public long bytes() {
        return table.bytes();
    }

    /** The sums as finite numbers, for another process that runs the same release. */
    public double[] pack() {
        return table.pack();
    }

    /** Fresh copies, in order of time. */
    List<LineGroup> groups() {
        List<LineGroup> groups = new ArrayList<>(table.size());
        for (int entry = 0; entry < table.size(); entry++) {
            groups.add(group(entry));
        }
        return groups;
    }

    private LineGroup group(int entry) {
        long key = table.key(entry);
        int lines = table.count(entry);
        double units = table.sum(entry, UNITS);
        double weight = units > 0 ? units : lines;
        LineGroup group = new LineGroup((int) (key >> TIME_SHIFT), lines, table.position(entry));
        boolean unknownUnits = ((key >> SIZE_SHIFT) & (SIZE_CLASSES - 1)) == UNKNOWN_UNITS;
        group.units = unknownUnits ? Double.NaN : (key & 1) == 1 ? -units : units;
        group.size = units / lines;
        group.price = table.sum(entry, VALUE) > 0 ? table.sum(entry, VALUE) / weight : Double.NaN;
        group.discount = table.sum(entry, DISCOUNT) / weight;
        group.markdown = table.sum(entry, MARKDOWN) / weight;
        group.flagged = table.sum(entry, PROMOTED) / lines;
        group.unitCost = table.sum(entry, COST) / table.sum(entry, WITH_COST);
        group.stock = table.sum(entry, WITH_STOCK) > 0 ? table.sum(entry, STOCK) : Double.NaN;
        group.linesWithStock = table.sum(entry, WITH_STOCK);
        group.unusualUnits = table.sum(entry, UNUSUAL);
        group.exposure = 1 - table.sum(entry, SHORTFALL) / lines;
        group.stockOuts = table.sum(entry, STOCK_OUTS);
        group.controls = new double[schema.controls().size()];
        for (int control = 0; control < group.controls.length; control++) {
            group.controls[control] = table.sum(entry, FIRST_CONTROL + control) / lines;
        }
        return group;
    }

    private long key(SaleLine line) {
        long time = schema.sumsLinesByDate() ? schema.periodStart(line.time) : line.time;
        long price = line.price > 0 ? classOf(line.price, PRICE_CLASSES_PER_LOG, PRICE_CLASSES) : UNKNOWN_PRICE;
        long size = Double.isNaN(line.units)
                ? UNKNOWN_UNITS
                : line.units == 0
                        ? NO_UNITS
                        : classOf(
                                schema.hasOrderLines() ? Math.abs(line.units) : 1, SIZE_CLASSES_PER_LOG, SIZE_CLASSES);
        return time << TIME_SHIFT | price << PRICE_SHIFT | size << SIZE_SHIFT | (line.units < 0 ? 1 : 0);
    }

    /** On a log scale with 1 in the middle. The two lowest classes are kept for values that are 0 or unknown. */
    private static int classOf(double value, double classesPerLog, int classes) {
        int middle = classes / 2;
        return (int) Math.max(2, Math.min(classes - 1, middle + Math.floor(Math.log(value) * classesPerLog)));
    }
}

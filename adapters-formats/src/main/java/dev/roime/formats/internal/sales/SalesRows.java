package dev.roime.formats.internal.sales;

import dev.roime.application.RoimeException;
import dev.roime.application.catalog.ItemField.Kind;
import dev.roime.application.sales.ItemKey;
import dev.roime.application.sales.ProductList;
import dev.roime.application.sales.SalesCollector;
import dev.roime.domain.InvalidValueException;
import dev.roime.domain.notice.Notice;
import dev.roime.domain.sales.SalesSchema.RowKind;
import dev.roime.formats.input.ReadCode;
import dev.roime.formats.internal.grid.Rows;
import dev.roime.formats.internal.sales.LineFigures.Figures;
import dev.roime.formats.internal.table.Column;
import dev.roime.formats.internal.table.Table;
import dev.roime.formats.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Passes a sales file's rows to a collector, one order at a time. */
public final class SalesRows {
    private static final Set<String> TOTALS = Set.of("total", "totals", "grandtotal");

    /** The sums may fill this share of the heap. The rest is for an item's cleaning and the answer. */
    private static final double HEAP_SHARE = 0.8;

    private static final long ROWS_BETWEEN_MEMORY_CHECKS = 200_000;

    private final Table table;
    private final SalesShape shape;
    private final Consumer<Notice> notices;
    private final boolean orderLines;
    private final ItemNames items;
    private final Optional<TimeColumn> times;
    private final LineFigures figures;
    private final Cells date;
    private final Cells group;
    private final Cells orderId;
    private final Cells status;
    private final Cells cancelled;
    private final Cells orderDiscount;
    private final SalesCollector collector;
    private final Optional<CarriedProducts> carried;
    private final Cells store;
    private final Cells currency;
    private final ReadingSummary summary;
    private final Counts counts = new Counts();

    private Order order = new Order("", Optional.empty(), "", 0);
    private final List<Line> waiting = new ArrayList<>();

    /** What is said once all rows are read. */
    public static final class Counts {
        final Faults faults = new Faults();
        final Variety stores = new Variety();
        final Variety currencies = new Variety();
        long rowsRead;
        long headersRepeated;

        /** Adds those of later rows. */
        public Counts merge(Counts later) {
            faults.addAll(later.faults);
            stores.addAll(later.stores);
            currencies.addAll(later.currencies);
            rowsRead += later.rowsRead;
            headersRepeated += later.headersRepeated;
            return this;
        }
    }

    /** What some systems write on an order's first line only. */
    private record Order(String id, Optional<Integer> time, String status, double discount) {}

    private record Line(SalesCollector.Item item, Figures figures, String status, String name, String group) {}

    /**
     * Prepares to read a table that the shape's columns opened.
     *
     * @param groupColumn the heading of the items' group, if the user named one of this file's
     */
    public SalesRows(
            Table table, SalesShape shape, List<String> by, Optional<String> groupColumn, Consumer<Notice> notices) {
        this.table = table;
        this.shape = shape;
        this.notices = notices;
        orderLines = shape.schema().rowKind() == RowKind.ORDER_LINE;
        items = new ItemNames(table, by);
        Optional<Column> dates = table.header().column(SalesColumns.DATE);
        times = dates.map(column ->
                new TimeColumn(table, column, shape.columns().options().dateOrder()));
        date = Cells.text(table, dates);
        figures = new LineFigures(table, shape.schema());
        group = Cells.text(
                table,
                groupColumn
                        .map(heading -> table.header().request(heading, Kind.TEXT, "--group"))
                        .or(() -> table.header().column(SalesColumns.CATEGORY)));
        orderId = Cells.text(table, SalesColumns.ORDER);
        status = Cells.text(table, SalesColumns.STATUS);
        cancelled = Cells.text(table, SalesColumns.CANCELLED);
        orderDiscount = Cells.numbers(table, SalesColumns.ORDER_DISCOUNT);
        summary = new ReadingSummary(table.header(), shape, items.exist(), notices);
        store = items.summedStores();
        currency = Cells.text(table, SalesColumns.CURRENCY);
        collector = new SalesCollector(shape.schema());
        carried = shape.schema().rowKind() == RowKind.CLEANED_PERIOD
                ? Optional.of(new CarriedProducts(table, shape.schema().period().isPresent()))
                : Optional.empty();
    }

    /**
     * Reads the table to its end, and says what was done.
     *
     * @throws RoimeException if no row can be read, or the sums outgrow the memory
     */
    public SalesCollector read() {
        noteColumns();
        readRows();
        summary.conclude(counts);
        return collector;
    }

    /** Reads the table to its end, as one block of a larger one. */
    public SalesCollector readRows() {
        long nextCheck = ROWS_BETWEEN_MEMORY_CHECKS;
        for (Optional<Rows> next = table.next(); next.isPresent(); next = table.next()) {
            for (int row = 0; row < next.get().size(); row++) {
                add(next.get(), row);
            }
            if (counts.rowsRead >= nextCheck) {
                nextCheck += ROWS_BETWEEN_MEMORY_CHECKS;
                checkMemory();
            }
        }
        closeOrder();
        return collector;
    }

    public Counts counts() {
        return counts;
    }

    /** Says what was done to blocks that others have read, as {@link #read} would. */
    public void conclude(Counts ofBlocks) {
        counts.merge(ofBlocks);
        summary.conclude(counts);
    }

    /** The position of one of our columns. */
    public Optional<Integer> column(String name) {
        return table.header().column(name).map(Column::index);
    }

    /** Those that a history of Roime's own has in its rows. */
    public ProductList carriedProducts() {
        return carried.map(CarriedProducts::list).orElse(ProductList.NONE);
    }

    public long unreadableRows() {
        return counts.faults.count();
    }

    private void add(Rows rows, int row) {
        counts.rowsRead++;
        try {
            Optional<String> overflow = table.overflow(rows, row);
            if (overflow.isPresent()) {
                counts.faults.add(table.place(rows, row), overflow.get());
            } else {
                addWhole(rows, row);
            }
        } catch (InvalidValueException e) {
            if (repeatsHeader(rows, row)) {
                counts.rowsRead--;
                counts.headersRepeated++;
            } else {
                counts.faults.add(table.place(rows, row), String.valueOf(e.getMessage()));
            }
        }
    }

    private boolean repeatsHeader(Rows rows, int row) {
        Column units = table.header().column(SalesColumns.UNITS).orElseThrow();
        return rows.text(row, units.index()).equals(units.heading());
    }

    private void addWhole(Rows rows, int row) {
        ItemKey key = items.key(rows, row, orderLines);
        boolean undated = date.exist() && date.isBlank(rows, row);
        if (undated && TOTALS.contains(Spelling.letters(key.product()))) {
            notices.accept(Notice.about(ReadCode.TOTALS_ROW)
                    .verbatim(table.place(rows, row) + " was taken for a row of totals and left out."));
            return;
        }
        String ownStatus = status(rows, row);
        follow(rows, row, undated, ownStatus);
        if (orderLines && items.exist() && key.product().isEmpty()) {
            collector.skipLine();
            return;
        }
        SalesCollector.Item item = collector.item(key, rows.line(row));
        if (carried.isPresent()) {
            carried.get().add(key, rows, row);
        }
        String itsStatus = ownStatus.isEmpty() ? order.status : ownStatus;
        if (undated && order.time.isEmpty() && item.skipIfNoSale(itsStatus)) {
            return;
        }
        int time = times.isEmpty()
                ? item.lines()
                : undated && order.time.isPresent()
                        ? order.time.get()
                        : times.get().time(rows, row);
        boolean described = item.isDescribed();
        waiting.add(new Line(
                item,
                figures.read(rows, row, time),
                itsStatus,
                described ? "" : items.name(rows, row, orderLines),
                described ? "" : group.text(rows, row)));
        if (!(order.discount > 0)) {
            closeOrder();
        }
        counts.stores.add(store, rows, row);
        counts.currencies.add(currency, rows, row);
    }

    /** A line belongs to the order before it if it has the same id, or if it has neither an id nor a date. */
    private void follow(Rows rows, int row, boolean undated, String ownStatus) {
        if (!orderLines) {
            return;
        }
        String id = orderId.text(rows, row);
        boolean continues = id.isEmpty() ? undated && ownStatus.isEmpty() && orderId.exist() : id.equals(order.id);
        if (!continues) {
            closeOrder();
            // In case the cells below cannot be read.
            order = new Order(id, Optional.empty(), ownStatus, 0);
            order = new Order(
                    id,
                    undated ? Optional.empty() : times.map(column -> column.time(rows, row)),
                    ownStatus,
                    Math.abs(orderDiscount.number(rows, row)));
        }
    }

    private String status(Rows rows, int row) {
        if (cancelled.mark(rows, row) > 0) {
            return "cancelled";
        }
        String text = status.text(rows, row);
        Optional<Layout> layout = shape.columns().layout();
        return layout.isPresent() ? layout.get().usualStatus(text) : text;
    }

    /** An order's discount includes those of its lines. The rest is shared out by the lines' value. */
    private void closeOrder() {
        double rest = order.discount;
        double value = 0;
        for (Line line : waiting) {
            rest -= line.figures.discount();
            value += line.figures.value();
        }
        try {
            for (Line line : waiting) {
                if (rest > 0 && value > 0) {
                    line.figures.line().discount(line.figures.discount() + rest * line.figures.value() / value);
                }
                if (line.item.add(line.figures.line().build(), line.status)) {
                    line.item.describe(line.name, line.group);
                }
            }
        } finally {
            waiting.clear();
        }
    }

    public void noteColumns() {
        summary.noteColumns();
    }

    private void checkMemory() {
        if (collector.bytes() > Runtime.getRuntime().maxMemory() * HEAP_SHARE) {
            throw new RoimeException(
                    RoimeException.Kind.LIMIT_EXCEEDED,
                    shape.columns().fileName() + " has more items and periods than fit in this much memory, after "
                            + counts.rowsRead + " rows. Split it by item, or give more, as with JAVA_OPTS=-Xmx4g.");
        }
    }
}

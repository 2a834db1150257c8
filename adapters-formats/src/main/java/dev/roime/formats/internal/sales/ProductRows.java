package dev.roime.formats.internal.sales;

import dev.roime.application.RoimeException;
import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.catalog.ItemField.Kind;
import dev.roime.application.sales.Product;
import dev.roime.domain.InvalidValueException;
import dev.roime.domain.item.Period;
import dev.roime.domain.notice.Notice;
import dev.roime.domain.sales.SalesNotice;
import dev.roime.formats.input.ReadCode;
import dev.roime.formats.internal.grid.Rows;
import dev.roime.formats.internal.item.Keywords;
import dev.roime.formats.internal.table.Column;
import dev.roime.formats.internal.table.Header;
import dev.roime.formats.internal.table.NumberColumn;
import dev.roime.formats.internal.table.Table;
import dev.roime.formats.internal.value.Quantity;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a product list. A cell that makes no sense is left out and named, and the rest of its row is kept. */
public final class ProductRows {
    private static final Set<String> OFF_SALE =
            Set.of("archived", "draft", "inactive", "disabled", "discontinued", "deleted", "obsolete", "delisted");

    /** What a variant takes from its product's row. */
    private static final List<ItemField> INHERITED = List.of(ItemField.NAME, ItemField.CATEGORY, ItemField.SUPPLIER);

    private final Table table;
    private final ColumnMap map;
    private final Consumer<Notice> notices;
    private final Map<ItemField, Cells> texts = new EnumMap<>(ItemField.class);
    private final Map<ItemField, NumberColumn> numbers = new EnumMap<>(ItemField.class);
    private final List<Cells> stocks;
    private final List<Cells> options;
    private final Cells compareAt;
    private final Cells lastCost;
    private final Cells onOrder;
    private final Cells standardCategory;
    private final Map<String, Parent> parents = new HashMap<>();
    private final Set<String> families = new HashSet<>();
    private final Counts counts = new Counts();

    /** What is said once all rows are read. */
    public static final class Counts {
        private final Set<ItemField> withoutTimeUnit = EnumSet.noneOf(ItemField.class);
        private final Faults faults = new Faults();
        private long products;

        /** Adds those of later rows. */
        public Counts merge(Counts later) {
            withoutTimeUnit.addAll(later.withoutTimeUnit);
            faults.addAll(later.faults);
            products += later.products;
            return this;
        }
    }

    private record Parent(ItemDescription texts, boolean withdrawn) {}

    /**
     * Prepares to read a table that the map opened.
     *
     * @param categories where the items' groups are, if they are to come from this file
     */
    public ProductRows(Table table, ColumnMap map, Optional<Column> categories, Consumer<Notice> notices) {
        this.table = table;
        this.map = map;
        this.notices = notices;
        Header header = table.header();
        for (ItemField field : ProductColumns.FIELDS) {
            Optional<Column> column =
                    field == ItemField.CATEGORY ? categories : header.column(ProductColumns.nameOf(field));
            if (column.isPresent() && field.kind() == Kind.TEXT) {
                texts.put(field, Cells.text(table, column));
            } else {
                column.ifPresent(found -> numbers.put(field, table.numbers(found)));
            }
        }
        Stream<Column> byLocation = map.layout().flatMap(Layout::stockPrefix).stream()
                .flatMap(prefix -> header.headings().stream().filter(heading -> heading.startsWith(prefix)))
                .map(heading -> header.request(heading, Kind.UNITS, "the layout"));
        stocks = Stream.concat(header.column(ProductColumns.STOCK_ON_HAND).stream(), byLocation)
                .map(column -> Cells.numbers(table, Optional.of(column)))
                .toList();
        options = ProductColumns.OPTIONS.stream()
                .map(name -> Cells.text(table, name))
                .toList();
        compareAt = Cells.numbers(table, ProductColumns.COMPARE_AT);
        lastCost = Cells.numbers(table, ProductColumns.LAST_COST);
        onOrder = Cells.numbers(table, ProductColumns.ON_ORDER);
        standardCategory = Cells.text(
                table,
                header.column(ProductColumns.STANDARD_CATEGORY)
                        .filter(any -> categories.equals(header.column(ItemField.CATEGORY.key()))));
        missingKey(map, header).ifPresent(missing -> {
            throw RoimeException.invalidInput(missing);
        });
    }

    /** The refusal of a list that has neither SKUs nor names. */
    public static Optional<Notice> missingKey(ColumnMap map, Header header) {
        return header.column(ItemField.SKU.key())
                        .or(() -> header.column(ItemField.NAME.key()))
                        .isPresent()
                ? Optional.empty()
                : Optional.of(Notice.about(ReadCode.MISSING_COLUMNS, SalesColumns.SKU)
                        .remedy("column", "THEIRS=sku")
                        .verbatim(map.fileName() + " has no column for sku, by which products are joined with sales."));
    }

    /** Reads the table to its end, and says what was done. */
    public List<Product> read() {
        noteColumns();
        List<Product> products = readRows();
        conclude();
        return products;
    }

    public void noteColumns() {
        map.layout()
                .ifPresentOrElse(
                        layout -> notices.accept(Notice.about(SalesNotice.LAYOUT_RECOGNISED)
                                .verbatim("Read " + map.fileName() + " as " + layout.name() + ".")),
                        () -> table.header().unread().forEach(notice -> notices.accept(inThisFile(notice))));
    }

    /** Reads the table to its end, as one block of a larger one. */
    public List<Product> readRows() {
        List<Product> products = new ArrayList<>();
        for (Optional<Rows> next = table.next(); next.isPresent(); next = table.next()) {
            for (int row = 0; row < next.get().size(); row++) {
                read(next.get(), row).ifPresent(products::add);
            }
        }
        if (cells(ProductColumns.PARENT).exist()) {
            // The row of a product with variations is nothing that can be sold.
            products.removeIf(product -> !product.fields().has(ItemField.CURRENT_PRICE)
                    && !product.fields().sku().isEmpty()
                    && families.contains(product.fields().sku()));
        }
        counts.products += products.size();
        return products;
    }

    public Counts counts() {
        return counts;
    }

    /** Says what was done to blocks that others have read, as {@link #read} would. */
    public void conclude(Counts ofBlocks) {
        counts.merge(ofBlocks);
        conclude();
    }

    private void conclude() {
        if (counts.products == 0) {
            throw RoimeException.invalidInput((map.fileName() + " has no products. "
                            + counts.faults.first().orElse(""))
                    .strip());
        }
        counts.faults.report(notices, "Left out {rows:value|values} of the product list that could not be read.");
        for (ItemField field : counts.withoutTimeUnit) {
            notices.accept(Notice.about(SalesNotice.TIME_UNIT_ASSUMED, field.key())
                    .verbatim("In " + map.fileName() + ", " + field.key() + " names no unit of time, so "
                            + (countsDays(field) ? "days were" : "the period of the sales was")
                            + " taken. Write the unit in the cell or its heading, as in 12 days or 25%/year."));
        }
    }

    public long unreadableValues() {
        return counts.faults.count();
    }

    private Optional<Product> read(Rows rows, int row) {
        Optional<String> overflow = table.overflow(rows, row);
        if (overflow.isPresent()) {
            counts.faults.add(place(rows, row), overflow.get());
            return Optional.empty();
        }
        ItemDescription.Builder fields = ItemDescription.builder();
        texts.forEach((field, cells) -> fields.set(field, Keywords.tidy(field, cells.text(rows, row))));
        if (!fields.build().has(ItemField.CATEGORY)) {
            fields.set(ItemField.CATEGORY, standardCategory.text(rows, row));
        }
        boolean withdrawn = inherit(fields, rows, row);
        String variant = options.stream()
                .map(option -> option.text(rows, row))
                .filter(value -> !value.isEmpty())
                .collect(Collectors.joining(" / "));
        ItemDescription named = fields.build();
        fields.set(
                ItemField.NAME, ItemNames.withVariant(named.text(ItemField.NAME).orElse(""), variant));
        ItemDescription.Builder daily = ItemDescription.builder();
        numbers.forEach((field, column) -> {
            try {
                readNumber(field, column, named, rows, row, fields, daily);
            } catch (InvalidValueException e) {
                counts.faults.add(place(rows, row), String.valueOf(e.getMessage()));
            }
        });
        ItemDescription all = fields.build();
        // A Shopify row with a handle and nothing else is an image.
        boolean image = cells(ProductColumns.HANDLE).exist()
                && numbers.values().stream().allMatch(column -> column.isBlank(rows, row))
                && named.sku().isEmpty();
        if (image || (all.sku().isEmpty() && !all.has(ItemField.NAME))) {
            return Optional.empty();
        }
        // A price that is compared with a higher one may be a sale's. The orders show which is the regular one.
        if (compareAt.numberIfAny(rows, row)
                > all.number(ItemField.CURRENT_PRICE).orElse(Double.NaN)) {
            fields.unset(ItemField.CURRENT_PRICE);
        }
        if (!all.has(ItemField.UNIT_COST) && lastCost.numberIfAny(rows, row) > 0) {
            fields.set(ItemField.UNIT_COST, lastCost.number(rows, row));
        }
        Product.Builder product =
                Product.builder(fields.build()).dailyFields(daily.build()).withdrawn(withdrawn);
        // An order is due by the stock on hand plus on order.
        double coming = onOrder.numberIfAny(rows, row);
        stocks.stream()
                .mapToDouble(stock -> stock.numberIfAny(rows, row))
                .filter(units -> !Double.isNaN(units))
                .reduce(Double::sum)
                .ifPresent(units -> product.stockOnHand(coming > 0 ? units + coming : units));
        return Optional.of(product.build());
    }

    /** Fills in what stands only on the row of the variant's product, and tells whether either is off sale. */
    private boolean inherit(ItemDescription.Builder fields, Rows rows, int row) {
        Cells active = cells(ProductColumns.ACTIVE);
        boolean withdrawn = OFF_SALE.contains(cells(ProductColumns.STATUS).word(rows, row))
                || cells(ProductColumns.DISABLED).mark(rows, row) > 0
                || (!active.isBlank(rows, row) && active.mark(rows, row) <= 0);
        ItemDescription own = fields.build();
        String handle = cells(ProductColumns.HANDLE).text(rows, row);
        Parent parent =
                parents.get(handle.isEmpty() ? cells(ProductColumns.PARENT).text(rows, row) : handle);
        if (parent == null) {
            String id = cells(ProductColumns.ID).text(rows, row);
            Stream<String> keys = !handle.isEmpty()
                    ? Stream.of(handle)
                    : cells(ProductColumns.PARENT).exist() ? Stream.of(own.sku(), "id:" + id) : Stream.of();
            keys.filter(key -> !key.isEmpty()).forEach(key -> parents.put(key, new Parent(own, withdrawn)));
            return withdrawn;
        }
        families.add(parent.texts.sku());
        INHERITED.stream()
                .filter(field -> !own.has(field))
                .forEach(field -> fields.set(field, parent.texts.text(field).orElse("")));
        return withdrawn || parent.withdrawn;
    }

    private void readNumber(
            ItemField field,
            NumberColumn column,
            ItemDescription named,
            Rows rows,
            int row,
            ItemDescription.Builder fields,
            ItemDescription.Builder daily) {
        // Square's word for a price that is entered at the till.
        if (column.isBlank(rows, row) || rows.text(row, column.column().index()).equalsIgnoreCase("variable")) {
            return;
        }
        Quantity quantity = column.quantity(rows, row);
        // Shop systems write 0 for a price, a cost or a limit that nobody has set.
        if (quantity.value() == 0
                && (field.kind() == Kind.MONEY || field.kind() == Kind.UNITS || field == ItemField.MAX_CYCLE)) {
            return;
        }
        Optional<Period> unit = field.timing() == ItemField.Timing.NONE
                ? Optional.empty()
                : quantity.period().or(() -> named.text(ItemField.PERIOD).map(Period::parse));
        if (unit.isPresent()) {
            daily.set(field, field.timing().convert(quantity.value(), unit.get(), Period.DAY));
            return;
        }
        if (field.timing() != ItemField.Timing.NONE) {
            counts.withoutTimeUnit.add(field);
        }
        (countsDays(field) ? daily : fields)
                .set(field, field == ItemField.TAX_RATE ? LineFigures.asShare(quantity.value()) : quantity.value());
    }

    /** Shop systems count times in days. Only under Roime's own name is a time in periods, as in a catalogue. */
    private boolean countsDays(ItemField field) {
        return field.timing() == ItemField.Timing.DURATION
                && table.header()
                        .column(field.key())
                        .filter(column -> !column.heading().equals(field.key()))
                        .isPresent();
    }

    private Cells cells(String name) {
        return Cells.text(table, name);
    }

    private String place(Rows rows, int row) {
        return map.fileName() + ", " + table.place(rows, row).toLowerCase(Locale.ROOT);
    }

    private Notice inThisFile(Notice notice) {
        return notice.toBuilder().verbatim(map.fileName() + ": " + notice.message());
    }
}

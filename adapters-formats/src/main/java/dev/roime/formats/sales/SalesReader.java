package dev.roime.formats.sales;

import dev.roime.application.RoimeException;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.sales.ProductList;
import dev.roime.application.sales.SalesCollector;
import dev.roime.domain.item.Period;
import dev.roime.domain.notice.Notice;
import dev.roime.domain.sales.SalesNotice;
import dev.roime.formats.input.InputFile;
import dev.roime.formats.input.ReadOptions;
import dev.roime.formats.input.SplitTable;
import dev.roime.formats.internal.item.FieldValues;
import dev.roime.formats.internal.sales.ColumnMap;
import dev.roime.formats.internal.sales.ColumnMap.Role;
import dev.roime.formats.internal.sales.ProductRows;
import dev.roime.formats.internal.sales.SalesColumns;
import dev.roime.formats.internal.sales.SalesRows;
import dev.roime.formats.internal.sales.SalesShape;
import dev.roime.formats.internal.table.Column;
import dev.roime.formats.internal.table.Header;
import dev.roime.formats.internal.table.Table;
import dev.roime.formats.internal.table.TaxHeading;
import dev.roime.formats.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Reads order lines or summed periods, and a product list, from CSV, TSV, XLSX or JSON as shops export them. The lines
 * are summed as they come, so memory grows with items and periods. Immutable.
 */
public final class SalesReader {
    private final List<String> by;
    private final List<String> controls;
    private final Optional<String> group;
    private final Optional<Period> period;
    private final boolean refusesUnclearTax;
    private final boolean findsControls;

    private SalesReader(Builder builder) {
        by = builder.by;
        controls = builder.controls;
        group = builder.group;
        period = builder.period;
        refusesUnclearTax = builder.refusesUnclearTax;
        findsControls = builder.findsControls;
    }

    public static Builder builder() {
        return new Builder();
    }

    /**
     * Reads both files, which stay the caller's to close. The options' sheet is that of the sales; a heading that they
     * explain may be in either file, unless it follows {@code sales:} or {@code products:}.
     *
     * @param sales a table, or what {@link SalesSums} wrote
     * @throws RoimeException if a file cannot be read, is ambiguous, lacks a column or has no row of use
     */
    public SalesInput read(InputFile sales, Optional<InputFile> products, ReadOptions options) {
        if (SalesSums.areIn(sales)) {
            return new SalesInput(SalesSums.read(sales), 0);
        }
        Layout layout = layout(sales, products, options);
        Optional<Listed> listed = layout.products.map(columns -> withProducts(
                columns,
                layout.groupInSales,
                options,
                rows -> new Listed(ProductList.of(rows.read()), rows.unreadableValues())));
        return withSales(layout.shape, layout.groupInSales, layout.listHasTaxRate(), options, rows -> {
            SalesCollector collector = rows.read();
            return new SalesInput(
                    collector.finish(listed.map(Listed::products).orElseGet(rows::carriedProducts)),
                    rows.unreadableRows() + listed.map(Listed::unreadable).orElse(0L));
        });
    }

    /**
     * The same for tables that no one machine holds. What their headings lack is refused before a row is read.
     *
     * @throws RoimeException also if the sales have no dates
     */
    public ChainInput read(SplitTable sales, Optional<SplitTable> products, ReadOptions options) {
        return ChainReading.read(this, sales, products, options);
    }

    /** What the files' columns mean. */
    record Layout(SalesShape shape, Optional<ColumnMap> products, Optional<String> groupInSales) {
        boolean listHasTaxRate() {
            if (products.isEmpty()) {
                return false;
            }
            try (Table table = products.get().open(notice -> {})) {
                return hasTaxRate(table.header());
            }
        }
    }

    Layout layout(InputFile sales, Optional<InputFile> products, ReadOptions options) {
        ColumnMap salesColumns = ColumnMap.of(sales, Role.SALES, options, options.sheet(), requested());
        Optional<ColumnMap> productColumns = products.map(file -> ColumnMap.of(
                file, Role.PRODUCTS, options, Optional.empty(), group.stream().toList()));
        ColumnMap told = salesColumns.asTold(productColumns);
        SalesShape shape =
                SalesShape.of(told, by, controls.isEmpty() && findsControls ? events(told, options) : controls, period);
        Optional<String> groupInSales = group.filter(
                heading -> products.isEmpty() || salesColumns.header().has(heading));
        return new Layout(shape, productColumns.map(map -> map.asTold(Optional.of(salesColumns))), groupInSales);
    }

    <T> T withSales(
            SalesShape shape,
            Optional<String> groupInSales,
            boolean listHasTaxRate,
            ReadOptions options,
            Function<SalesRows, T> use) {
        try (Table table = shape.columns().open(options::notice)) {
            checkTax(shape.columns().fileName(), table.header(), SalesColumns.PRICE, listHasTaxRate, options);
            return use.apply(new SalesRows(table, shape, by, groupInSales, options::notice));
        }
    }

    private static List<String> events(ColumnMap map, ReadOptions options) {
        List<String> events = map.header().headings().stream()
                .filter(heading -> SalesColumns.isEvent(heading) && !map.isExplained(heading))
                .distinct()
                .toList();
        if (!events.isEmpty()) {
            options.notice(Notice.about(SalesNotice.CONTROLS_FOUND, "control")
                    .verbatim("Took " + events.stream().map(Spelling::quote).collect(Collectors.joining(" and "))
                            + " for other things that move sales."));
        }
        return events;
    }

    private List<String> requested() {
        List<String> requested = new ArrayList<>(by);
        controls.forEach(name -> requested.addAll(List.of(name, SalesColumns.CONTROL_PREFIX + name)));
        group.ifPresent(requested::add);
        return requested;
    }

    private record Listed(ProductList products, long unreadable) {}

    <T> T withProducts(
            ColumnMap map, Optional<String> groupInSales, ReadOptions options, Function<ProductRows, T> use) {
        try (Table table = map.open(options::notice)) {
            Header header = table.header();
            Optional<Column> categories = groupInSales.isPresent()
                    ? Optional.empty()
                    : group.map(heading -> header.request(heading, ItemField.Kind.TEXT, "--group"))
                            .or(() -> header.column(ItemField.CATEGORY.key()));
            checkTax(map.fileName(), header, ItemField.CURRENT_PRICE.key(), hasTaxRate(header), options);
            FieldValues.ofDefaults(options.defaults())
                    .overruled(field -> header.column(field.key()).isPresent())
                    .ifPresent(options::notice);
            return use.apply(new ProductRows(table, map, categories, options::notice));
        }
    }

    private static boolean hasTaxRate(Header header) {
        return header.column(ItemField.TAX_RATE.key()).isPresent();
    }

    private void checkTax(String fileName, Header header, String price, boolean listHasRate, ReadOptions options) {
        try {
            TaxHeading.check(
                    fileName,
                    header.column(price).stream().toList(),
                    listHasRate || options.defaults().containsKey(ItemField.TAX_RATE));
        } catch (RoimeException unclear) {
            if (refusesUnclearTax) {
                throw unclear;
            }
            unclear.notice().ifPresent(options::notice);
        }
    }

    /** Collects what the user says of the sales. */
    public static final class Builder {
        private List<String> by = List.of();
        private List<String> controls = List.of();
        private Optional<String> group = Optional.empty();
        private Optional<Period> period = Optional.empty();
        private boolean refusesUnclearTax;
        private boolean findsControls;

        private Builder() {}

        /** The columns that together name an item, such as the SKU and the store. None means the SKU. */
        public Builder by(List<String> columns) {
            by = List.copyOf(columns);
            return this;
        }

        /** Columns of other things that move sales. */
        public Builder controls(List<String> columns) {
            controls = List.copyOf(columns);
            return this;
        }

        /** Whether columns such as "Display" or "Holiday" are the controls, if none is named. By default they are not. */
        public Builder findingControls(boolean finds) {
            findsControls = finds;
            return this;
        }

        /** The column, in either file, that groups items which behave alike. By default, the category. */
        public Builder group(String column) {
            group = Optional.of(column);
            return this;
        }

        /** What to sum into. By default, order lines go into weeks and other rows stay as they are. */
        public Builder period(Period period) {
            this.period = Optional.of(period);
            return this;
        }

        /** For a use that plans: a heading such as "Price incl. VAT" without a rate is refused, and not only noticed. */
        public Builder refusingUnclearTax() {
            refusesUnclearTax = true;
            return this;
        }

        public SalesReader build() {
            return new SalesReader(this);
        }
    }
}

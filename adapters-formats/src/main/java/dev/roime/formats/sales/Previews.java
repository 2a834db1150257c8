package dev.roime.formats.sales;

import dev.roime.application.RoimeException;
import dev.roime.application.catalog.ItemField;
import dev.roime.domain.notice.Notice;
import dev.roime.domain.sales.SalesNotice;
import dev.roime.domain.sales.SalesSchema.RowKind;
import dev.roime.formats.input.InputFile;
import dev.roime.formats.input.ReadCode;
import dev.roime.formats.input.ReadOptions;
import dev.roime.formats.internal.sales.ColumnMap;
import dev.roime.formats.internal.sales.ColumnMap.Role;
import dev.roime.formats.internal.sales.Excerpt;
import dev.roime.formats.internal.sales.Layout;
import dev.roime.formats.internal.sales.ProductRows;
import dev.roime.formats.internal.sales.SalesColumns;
import dev.roime.formats.internal.sales.SalesShape;
import dev.roime.formats.sales.FilePreview.Kind;
import dev.roime.formats.sales.Preview.FileColumn;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Makes the {@link FilePreview} of a file, from its first rows. */
final class Previews {
    private static final int SAMPLES = 5;

    private final List<Notice> problems = new ArrayList<>();
    private ColumnMap map;

    private Previews(ColumnMap map) {
        this.map = map;
    }

    static Preview of(InputFile file, Optional<Kind> kind, ReadOptions options) {
        ColumnMap sales = ColumnMap.ofAnyTable(file, Role.SALES, options);
        ColumnMap products = ColumnMap.ofAnyTable(file, Role.PRODUCTS, options);
        return kind.orElseGet(() -> guess(sales, products)) == Kind.SALES
                ? new Previews(sales.asTold(Optional.empty())).ofSales()
                : new Previews(products.asTold(Optional.empty())).ofProducts();
    }

    private static Kind guess(ColumnMap sales, ColumnMap products) {
        boolean isSales = sales.layout().isPresent()
                || (products.layout().isEmpty() && new Previews(sales).excerpt().looksLikeSales());
        return isSales ? Kind.SALES : Kind.PRODUCTS;
    }

    private Preview ofSales() {
        map = SalesShape.withPlainHeadingsSettled(map);
        Excerpt excerpt = excerpt();
        boolean orderLines = SalesShape.hasOrders(map, excerpt.header());
        List<String> missing = List.of();
        try {
            SalesShape shape = SalesShape.of(map, List.of(), List.of(), Optional.empty());
            orderLines = shape.schema().rowKind() == RowKind.ORDER_LINE;
            map = shape.columns();
            excerpt = excerpt();
        } catch (RoimeException refusal) {
            Notice problem = refusal.notice().orElseThrow(() -> refusal);
            problems.add(problem);
            if (problem.is(SalesNotice.ITEM_COLUMN_UNKNOWN)) {
                missing = List.of(SalesColumns.SKU);
            } else if (problem.is(ReadCode.MISSING_COLUMNS)) {
                missing = problem.fields();
            }
        }
        return preview(Kind.SALES, excerpt, orderLines, SalesColumns.STORE, missing);
    }

    private Preview ofProducts() {
        Excerpt excerpt = excerpt();
        Optional<Notice> withoutKey = ProductRows.missingKey(map, excerpt.header());
        withoutKey.ifPresent(problems::add);
        return preview(
                Kind.PRODUCTS,
                excerpt,
                false,
                ItemField.LOCATION.key(),
                withoutKey.map(Notice::fields).orElse(List.of()));
    }

    /** Of two columns with one meaning, the second is shown as not read. */
    private Excerpt excerpt() {
        try {
            return Excerpt.of(map);
        } catch (RoimeException refusal) {
            Notice twice = refusal.notice()
                    .filter(notice -> notice.is(ReadCode.COLUMN_TWICE))
                    .filter(notice -> !notice.remedy().isEmpty())
                    .orElseThrow(() -> refusal);
            problems.add(twice);
            String ignoring = twice.remedy().getOrDefault("column", "=");
            map = map.explained(Map.of(ignoring.substring(0, ignoring.length() - 1), ""));
            return excerpt();
        }
    }

    private Preview preview(Kind kind, Excerpt excerpt, boolean orderLines, String store, List<String> missing) {
        List<String> headings = excerpt.header().headings();
        return new Preview(
                IntStream.range(0, headings.size())
                        .filter(index -> !headings.get(index).isBlank())
                        .mapToObj(index -> column(kind, headings.get(index), index, excerpt))
                        .toList(),
                kind,
                map.layout().map(Layout::name),
                orderLines,
                excerpt.varying(store),
                excerpt.hasUnitCosts(),
                missing,
                problems,
                List.of(),
                List.of());
    }

    private FileColumn column(Kind kind, String heading, int index, Excerpt excerpt) {
        boolean isControl = kind == Kind.SALES && SalesColumns.isEvent(heading) && !map.isExplained(heading);
        String meaning = excerpt.header().meaningOf(heading).orElse(isControl ? "control" : "");
        return new FileColumn(
                heading,
                meaning,
                excerpt.suitable(index, map.choices()).stream()
                        .filter(name -> !name.equals(meaning))
                        .toList(),
                excerpt.cells(index).limit(SAMPLES).toList());
    }
}

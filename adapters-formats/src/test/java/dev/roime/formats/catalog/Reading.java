package dev.roime.formats.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roime.application.RoimeException;
import dev.roime.application.catalog.CatalogEntry;
import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.catalog.ItemField;
import dev.roime.domain.notice.Notice;
import dev.roime.formats.input.InputFile;
import dev.roime.formats.input.ReadOptions;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** All that reading a catalogue gave. */
record Reading(List<CatalogEntry> entries, Set<ItemField> fields, List<String> notices) {
    static final String HEADER =
            "sku,unit_cost,order_cost,holding_cost,demand_scale,price_sensitivity,stock_elasticity";
    static final String ROW = "A,20,1000,15,6000,0.1,0.3";

    /** The item of {@link #ROW}, which is the paper's example. */
    static ItemDescription paperItem(String sku) {
        return ItemDescription.builder()
                .set(ItemField.SKU, sku)
                .set(ItemField.UNIT_COST, 20)
                .set(ItemField.ORDER_COST, 1000)
                .set(ItemField.HOLDING_COST, 15)
                .set(ItemField.DEMAND_SCALE, 6000)
                .set(ItemField.PRICE_SENSITIVITY, 0.1)
                .set(ItemField.STOCK_ELASTICITY, 0.3)
                .build();
    }

    static Reading of(String... lines) {
        return of(ReadOptions.builder(), lines);
    }

    static Reading of(ReadOptions.Builder options, String... lines) {
        return of(options, String.join("\n", lines).getBytes(StandardCharsets.UTF_8));
    }

    static Reading of(byte[] bytes) {
        return of(ReadOptions.builder(), bytes);
    }

    static Reading of(ReadOptions.Builder options, byte[] bytes) {
        List<String> notices = new ArrayList<>();
        List<CatalogEntry> entries = new ArrayList<>();
        try (InputFile file = InputFile.spool(new ByteArrayInputStream(bytes), "items");
                CatalogFile catalog = CatalogFile.open(
                        file,
                        options.details(notice -> notices.add(withRemedy(notice)))
                                .build())) {
            for (var batch = catalog.nextBatch(); batch.isPresent(); batch = catalog.nextBatch()) {
                entries.addAll(batch.get().entries());
            }
            return new Reading(entries, catalog.fields(), notices);
        }
    }

    /** The options that a refusal suggests. */
    static Map<String, String> remedy(Throwable refusal) {
        return ((RoimeException) refusal).notice().orElseThrow().remedy();
    }

    private static String withRemedy(Notice notice) {
        return notice.message() + (notice.remedy().isEmpty() ? "" : " " + notice.remedy());
    }

    List<ItemDescription> items() {
        assertThat(problems()).isEmpty();
        return entries.stream().map(CatalogEntry::description).toList();
    }

    List<Double> numbers(ItemField field) {
        return items().stream().map(item -> item.number(field).orElseThrow()).toList();
    }

    List<String> texts(ItemField field) {
        return entries.stream()
                .map(entry -> entry.description().text(field).orElse(""))
                .toList();
    }

    List<String> skus() {
        return entries.stream().map(entry -> entry.description().sku()).toList();
    }

    List<String> problems() {
        return entries.stream()
                .filter(CatalogEntry.Invalid.class::isInstance)
                .map(entry -> ((CatalogEntry.Invalid) entry).problem())
                .toList();
    }
}

package dev.roime.formats.sales;

import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.sales.ShopHistory;
import dev.roime.application.sales.ShopSales;
import dev.roime.domain.fit.ItemHistory;
import dev.roime.domain.fit.SalesSeries;
import dev.roime.domain.notice.Notice;
import dev.roime.formats.input.InputFile;
import dev.roime.formats.input.ReadOptions;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What the reader and the cleaning make of a shop's files. */
record Shop(ShopSales sales, ShopHistory history, List<Notice> notices) {
    static final LocalDate MONDAY = LocalDate.of(2025, 1, 6);

    static Shop of(String sales) {
        return of(SalesReader.builder(), sales, "");
    }

    static Shop of(String sales, String products) {
        return of(SalesReader.builder(), sales, products);
    }

    static Shop of(SalesReader.Builder reader, String sales, String products) {
        List<Notice> notices = new ArrayList<>();
        try (InputFile salesFile = file(sales);
                InputFile productFile = file(products)) {
            ShopSales sums = reader.build()
                    .read(
                            salesFile,
                            Optional.of(productFile).filter(any -> !products.isEmpty()),
                            ReadOptions.builder().details(notices::add).build())
                    .sales();
            ShopHistory history = sums.clean();
            notices.addAll(history.notices());
            return new Shop(sums, history, notices);
        }
    }

    /** The lines for 0 up to but not including the count. An empty one is no row. */
    static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "\n", "\n"));
    }

    static LocalDate day(int index) {
        return MONDAY.plusDays(index);
    }

    static LocalDate week(int index) {
        return MONDAY.plusWeeks(index);
    }

    List<String> skus() {
        return history.items().stream().map(ItemHistory::sku).toList();
    }

    ItemHistory item(String sku) {
        return history.items().get(skus().indexOf(sku));
    }

    ItemDescription fields(String sku) {
        return history.describe(item(sku));
    }

    List<Double> column(String sku, BiFunction<SalesSeries, Integer, Double> value) {
        SalesSeries series = item(sku).series();
        return IntStream.range(0, series.size())
                .mapToObj(row -> value.apply(series, row))
                .toList();
    }

    List<Double> units(String sku) {
        return column(sku, SalesSeries::units);
    }

    List<String> codes() {
        return notices.stream().map(Notice::code).toList();
    }

    String said(String code) {
        return Notice.messageOf(
                notices.stream().filter(notice -> notice.code().equals(code)).toList());
    }

    private static InputFile file(String text) {
        return InputFile.spool(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), "The file");
    }
}

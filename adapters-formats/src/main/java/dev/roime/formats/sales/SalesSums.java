package dev.roime.formats.sales;

import com.fasterxml.jackson.core.JsonParser;
import dev.roime.application.RoimeException;
import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.sales.ItemKey;
import dev.roime.application.sales.ItemSales;
import dev.roime.application.sales.Product;
import dev.roime.application.sales.ProductList;
import dev.roime.application.sales.ShopSales;
import dev.roime.domain.fit.StockTiming;
import dev.roime.domain.fit.Timeline;
import dev.roime.domain.item.Period;
import dev.roime.domain.notice.Notice;
import dev.roime.domain.sales.ItemSums;
import dev.roime.domain.sales.SalesSchema;
import dev.roime.domain.sales.TradingCalendar;
import dev.roime.formats.input.InputFile;
import dev.roime.formats.json.Json;
import dev.roime.formats.json.JsonInput;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Passes a shop's sums to a server exactly, so that it gives the same answer. They go as lines of JSON: a mark, a head,
 * and then each store, product and item. {@link SalesReader} knows them by the mark.
 */
public final class SalesSums {
    /** The number changes whenever the domain packs its sums in another way. */
    private static final byte[] MARK = "\"roime sales sums 1\"\n".getBytes(StandardCharsets.US_ASCII);

    private SalesSums() {}

    /** Leaves the stream open. */
    public static void write(ShopSales sales, OutputStream target) throws IOException {
        OutputStream out = new BufferedOutputStream(target);
        out.write(MARK);
        writeLine(Head.of(sales), out);
        for (Map.Entry<String, TradingCalendar> store : sales.calendars().entrySet()) {
            writeLine(new Store(store.getKey(), store.getValue().pack()), out);
        }
        for (Product product : sales.products().products()) {
            writeLine(
                    new Listed(product.fields(), product.dailyFields(), product.stockOnHand(), product.withdrawn()),
                    out);
        }
        for (ItemSales item : sales.items()) {
            writeLine(
                    new Sold(item.key(), item.name(), item.group(), item.sums().pack()), out);
        }
        out.flush();
    }

    static boolean areIn(InputFile file) {
        try (InputStream bytes = Files.newInputStream(file.path())) {
            return Arrays.equals(bytes.readNBytes(MARK.length), MARK);
        } catch (IOException e) {
            throw file.unreadable(e);
        }
    }

    static ShopSales read(InputFile file) {
        try (InputStream bytes = Files.newInputStream(file.path())) {
            bytes.skipNBytes(MARK.length);
            try (JsonParser json = Json.parser(bytes)) {
                return read(json);
            }
        } catch (IOException e) {
            throw JsonInput.refusal(e);
        }
    }

    private static ShopSales read(JsonParser json) throws IOException {
        Head head = next(json, Head.class);
        SalesSchema schema = head.schema();
        Map<String, TradingCalendar> calendars = new HashMap<>();
        for (int i = 0; i < head.stores; i++) {
            Store store = next(json, Store.class);
            calendars.put(store.name, TradingCalendar.unpack(store.calendar));
        }
        List<Product> products = new ArrayList<>();
        for (int i = 0; i < head.products; i++) {
            products.add(next(json, Listed.class).toProduct());
        }
        List<ItemSales> items = new ArrayList<>();
        for (int i = 0; i < head.items; i++) {
            Sold item = next(json, Sold.class);
            items.add(new ItemSales(item.key, item.name, item.group, ItemSums.unpack(schema, item.sums)));
        }
        ShopSales sales = ShopSales.of(schema, items, calendars, ProductList.of(products), head.notices);
        return head.endsToday ? sales : sales.before(Integer.MAX_VALUE);
    }

    private static <T> T next(JsonParser json, Class<T> type) throws IOException {
        if (json.nextToken() == null) {
            throw RoimeException.invalidInput("The sums of the sales end too early. Send them again.");
        }
        return Json.read(json, type);
    }

    private static void writeLine(Object value, OutputStream out) throws IOException {
        out.write(Json.bytes(value));
        out.write('\n');
    }

    private record Head(
            Timeline timeline,
            SalesSchema.RowKind rowKind,
            Optional<Period> period,
            List<String> controls,
            Optional<StockTiming> stockTiming,
            boolean flagsPromotions,
            boolean datesEndPeriods,
            boolean endsToday,
            List<Notice> notices,
            int stores,
            int products,
            int items) {
        static Head of(ShopSales sales) {
            SalesSchema schema = sales.schema();
            return new Head(
                    schema.timeline(),
                    schema.rowKind(),
                    schema.period(),
                    schema.controls(),
                    schema.stockTiming(),
                    schema.flagsPromotions(),
                    schema.datesEndPeriods(),
                    sales.endsToday(),
                    sales.notices(),
                    sales.calendars().size(),
                    sales.products().products().size(),
                    sales.items().size());
        }

        SalesSchema schema() {
            SalesSchema.Builder schema = SalesSchema.builder(timeline, rowKind)
                    .controls(controls)
                    .flagsPromotions(flagsPromotions)
                    .datesEndPeriods(datesEndPeriods);
            period.ifPresent(schema::period);
            stockTiming.ifPresent(schema::stockTiming);
            return schema.build();
        }
    }

    @SuppressWarnings("ArrayRecordComponent") // Only written and read, never compared.
    private record Store(String name, double[] calendar) {}

    @SuppressWarnings("ArrayRecordComponent") // Likewise.
    private record Sold(ItemKey key, String name, String group, double[] sums) {}

    private record Listed(
            ItemDescription fields, ItemDescription daily, OptionalDouble stockOnHand, boolean withdrawn) {
        Product toProduct() {
            return Product.builder(fields)
                    .dailyFields(daily)
                    .stockOnHand(stockOnHand.orElse(Double.NaN))
                    .withdrawn(withdrawn)
                    .build();
        }
    }
}

package dev.roime.formats.internal.sales;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.sales.SalesTable;
import dev.roime.domain.fit.SalesSeries;
import dev.roime.domain.fit.StockTiming;
import dev.roime.domain.fit.Timeline;
import dev.roime.domain.notice.Notice;
import dev.roime.formats.json.Json;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Reads a cleaned history back from its JSON. It holds the rows of one item at a time. */
public final class HistoryJson {
    private final List<SalesTable.Item> items = new ArrayList<>();
    private Optional<StockTiming> stockTiming = Optional.empty();

    private HistoryJson() {}

    /** Throws {@link IllegalArgumentException} for JSON of another shape. */
    public static SalesTable read(JsonParser json) throws IOException {
        HistoryJson history = new HistoryJson();
        List<Notice> notices = List.of();
        json.nextToken();
        for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
            json.nextToken();
            switch (key) {
                case "results" -> history.readRows(json);
                case "details" -> notices = List.of(Json.read(json, Notice[].class));
                default -> json.skipChildren();
            }
        }
        if (history.items.isEmpty()) {
            throw new IllegalArgumentException("A history needs rows.");
        }
        return SalesTable.of(history.items, history.stockTiming, notices);
    }

    private void readRows(JsonParser json) throws IOException {
        List<JsonNode> rows = new ArrayList<>();
        while (json.nextToken() == JsonToken.START_OBJECT) {
            JsonNode row = Json.read(json, JsonNode.class);
            if (!rows.isEmpty()
                    && !row.path(SalesColumns.SKU).equals(rows.get(0).path(SalesColumns.SKU))) {
                addItem(rows);
                rows.clear();
            }
            rows.add(row);
        }
        if (!rows.isEmpty()) {
            addItem(rows);
        }
    }

    private void addItem(List<JsonNode> rows) {
        JsonNode first = rows.get(0);
        stockTiming = Arrays.stream(StockTiming.values())
                .filter(timing -> first.has(HistoryColumns.stock(Optional.of(timing))))
                .findFirst();
        List<String> codes = new ArrayList<>();
        first.path(SalesColumns.NOTICES).forEach(code -> codes.add(code.asText()));
        items.add(new SalesTable.Item(
                description(rows.get(rows.size() - 1)),
                series(rows),
                codes,
                first.path(SalesColumns.MESSAGE).asText()));
    }

    private static ItemDescription description(JsonNode row) {
        ItemDescription.Builder item = ItemDescription.builder();
        for (ItemField field : ProductColumns.FIELDS) {
            JsonNode value = row.path(HistoryColumns.of(field));
            if (field.kind() == ItemField.Kind.TEXT && value.isTextual()) {
                item.set(field, value.asText());
            } else if (field.kind() != ItemField.Kind.TEXT && value.isNumber()) {
                item.set(field, value.asDouble());
            }
        }
        return item.build();
    }

    private SalesSeries series(List<JsonNode> rows) {
        JsonNode first = rows.get(0);
        Timeline timeline = first.has(SalesColumns.DATE) ? Timeline.DATES : numbered(first);
        String time = HistoryColumns.time(timeline).orElse("");
        List<String> controls = new ArrayList<>();
        first.fieldNames()
                .forEachRemaining(key -> HistoryColumns.controlUnder(key).ifPresent(controls::add));
        List<String> controlKeys =
                controls.stream().map(HistoryColumns::control).toList();
        SalesSeries.Builder series = SalesSeries.builder(timeline, controls);
        for (JsonNode row : rows) {
            series.add(
                            timeline == Timeline.DATES
                                    ? (int) LocalDate.parse(row.path(time).asText())
                                            .toEpochDay()
                                    : row.path(time).asInt(),
                            number(row, SalesColumns.PRICE),
                            number(row, SalesColumns.UNITS),
                            number(row, HistoryColumns.stock(stockTiming)),
                            number(row, SalesColumns.UNIT_COST),
                            controlKeys.stream()
                                    .mapToDouble(key -> number(row, key))
                                    .toArray())
                    .unusualUnits(number(row, SalesColumns.UNUSUAL_UNITS))
                    .regularPrice(number(row, SalesColumns.REGULAR_PRICE))
                    .promotion(number(row, SalesColumns.PROMOTION))
                    .exposure(number(row, SalesColumns.EXPOSURE))
                    .stockOut(number(row, SalesColumns.STOCK_OUT) > 0);
        }
        return series.build();
    }

    private static Timeline numbered(JsonNode row) {
        return Arrays.stream(Timeline.values())
                .filter(timeline -> HistoryColumns.time(timeline)
                        .filter(key -> row.path(key).isNumber())
                        .isPresent())
                .findFirst()
                .orElse(Timeline.NONE);
    }

    private static double number(JsonNode row, String key) {
        return row.path(key).asDouble(Double.NaN);
    }
}

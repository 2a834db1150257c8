package dev.roime.formats.output;

import com.fasterxml.jackson.databind.JsonNode;
import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.fit.FitAnswer;
import dev.roime.application.fit.FittedItem;
import dev.roime.domain.fit.FitStatus;
import dev.roime.formats.internal.json.JsonObject;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A fit's answer as a catalogue that {@code plan} reads as it is, and back from its JSON. */
public final class FitReport {
    private static final Set<ItemField> ALWAYS = EnumSet.of(
            ItemField.SKU,
            ItemField.DEMAND_SCALE,
            ItemField.PRICE_SENSITIVITY,
            ItemField.STOCK_ELASTICITY,
            ItemField.CURRENT_PRICE,
            ItemField.PRICE,
            ItemField.DEMAND_SD,
            ItemField.OBSERVED_MIN_PRICE,
            ItemField.OBSERVED_MAX_PRICE);
    public static final String STATUS = "fit_status";
    public static final String MESSAGE = "message";

    private static final String OBSERVATIONS = "observations";
    private static final String PRICE_ERROR = "price_sensitivity_se";
    private static final String STOCK_ERROR = "stock_elasticity_se";
    private static final String NOTICES = "notices";

    /** The columns that are no field of an item. */
    public static final List<String> OWN_COLUMNS = List.of(STATUS, MESSAGE, OBSERVATIONS, PRICE_ERROR, STOCK_ERROR);

    private FitReport() {}

    /**
     * The rows, with the reader's notices before the fit's own. A period or a unit cost that no item has gets no column,
     * so that a plan asks for it once, and not on every row.
     */
    public static Report of(FitAnswer answer, List<String> readerNotices) {
        List<Column<FittedItem>> columns = new ArrayList<>();
        for (ItemField field : ItemField.values()) {
            if (ALWAYS.contains(field)
                    || answer.items().stream().anyMatch(row -> row.item().has(field))) {
                columns.add(Column.of(field).from(FittedItem::item));
            }
        }
        columns.add(Column.number(OBSERVATIONS, ColumnType.COUNT, FittedItem::observations));
        columns.add(Column.optional(PRICE_ERROR, ColumnType.NUMBER, FittedItem::priceSensitivityError));
        columns.add(Column.optional(STOCK_ERROR, ColumnType.NUMBER, FittedItem::stockElasticityError));
        columns.add(Column.text(STATUS, row -> row.status().key()));
        columns.add(Column.text(MESSAGE, FittedItem::message));
        return Report.of(columns, answer.items())
                .with(
                        NOTICES,
                        Stream.concat(readerNotices.stream(), answer.notices().stream())
                                .toList());
    }

    /** The inverse of {@link #of}. */
    public static FitAnswer read(JsonNode json) {
        JsonObject answer = new JsonObject("answer", json);
        return new FitAnswer(answer.objects("results", FitReport::row), answer.texts(NOTICES));
    }

    private static FittedItem row(JsonObject row) {
        ItemDescription.Builder item = ItemDescription.builder();
        for (ItemField field : ItemField.values()) {
            if (field.kind() == ItemField.Kind.TEXT) {
                row.optionalText(field.key()).ifPresent(text -> item.set(field, text));
            } else {
                row.optionalNumber(field.key()).ifPresent(value -> item.set(field, value));
            }
        }
        return new FittedItem(
                item.build(),
                row.choice(STATUS, FitStatus.values(), FitStatus::key),
                (int) row.count(OBSERVATIONS),
                row.optionalNumber(PRICE_ERROR),
                row.optionalNumber(STOCK_ERROR),
                row.text(MESSAGE));
    }
}

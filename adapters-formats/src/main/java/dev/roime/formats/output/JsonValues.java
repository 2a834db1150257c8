package dev.roime.formats.output;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.catalog.ItemField;
import dev.roime.domain.notice.Notice;
import dev.roime.formats.json.Json;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** Writes any value that a {@link Report}'s extras may hold. */
public final class JsonValues {

    private JsonValues() {}

    /** Writes one value in UTF-8, on one line, and neither flushes nor closes {@code out}. */
    public static void write(Object value, OutputStream out) throws IOException {
        try (JsonGenerator json = Json.generator(out)) {
            write(value, json);
        }
    }

    static <R> void writeRow(List<Column<R>> columns, R row, JsonGenerator json) throws IOException {
        json.writeStartObject();
        for (Column<R> column : columns) {
            json.writeFieldName(column.key());
            if (column.type().isNumeric()) {
                writeNumber(column.numberOf(row), json);
            } else {
                write(column.valueOf(row), json);
            }
        }
        json.writeEndObject();
    }

    private static void write(Object value, JsonGenerator json) throws IOException {
        if (value instanceof String text) {
            json.writeString(text);
        } else if (value instanceof Double number) {
            writeNumber(number, json);
        } else if (value instanceof Long || value instanceof Integer) {
            json.writeNumber(((Number) value).longValue());
        } else if (value instanceof Boolean truth) {
            json.writeBoolean(truth);
        } else if (value instanceof OptionalDouble number) {
            writeNumber(number.orElse(Double.NaN), json);
        } else if (value instanceof Optional<?> optional) {
            write(optional.isPresent() ? optional.get() : OptionalDouble.empty(), json);
        } else if (value instanceof ItemDescription item) {
            writeItem(item, json);
        } else if (value instanceof Notice notice) {
            writeNotice(notice, json);
        } else if (value instanceof Table<?> table) {
            writeTable(table, json);
        } else if (value instanceof PlanTotals totals) {
            write(totals.json(), json);
        } else if (value instanceof List<?> list) {
            writeList(list, json);
        } else if (value instanceof Map<?, ?> map) {
            writeMap(map, json);
        } else {
            throw new IllegalArgumentException(
                    "A report cannot hold a " + value.getClass().getName() + ".");
        }
    }

    private static void writeNumber(double value, JsonGenerator json) throws IOException {
        if (Double.isFinite(value)) {
            json.writeNumber(FullPrecision.text(value));
        } else {
            json.writeNull();
        }
    }

    private static void writeItem(ItemDescription item, JsonGenerator json) throws IOException {
        json.writeStartObject();
        for (ItemField field : item.fields()) {
            json.writeFieldName(field.key());
            write(field.kind() == ItemField.Kind.TEXT ? item.text(field) : item.number(field), json);
        }
        json.writeEndObject();
    }

    private static void writeNotice(Notice notice, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("code", notice.code());
        json.writeStringField("message", notice.message());
        json.writeFieldName("fields");
        writeList(notice.fields(), json);
        json.writeFieldName("figures");
        writeMap(notice.figures(), json);
        json.writeFieldName("remedy");
        writeMap(notice.remedy(), json);
        json.writeEndObject();
    }

    private static <R> void writeTable(Table<R> table, JsonGenerator json) throws IOException {
        json.writeStartArray();
        for (R row : table.rows()) {
            writeRow(table.columns(), row, json);
        }
        json.writeEndArray();
    }

    private static void writeList(List<?> list, JsonGenerator json) throws IOException {
        json.writeStartArray();
        for (Object element : list) {
            write(element, json);
        }
        json.writeEndArray();
    }

    private static void writeMap(Map<?, ?> map, JsonGenerator json) throws IOException {
        json.writeStartObject();
        for (Map.Entry<?, ?> entry : map.entrySet()) {
            json.writeFieldName((String) entry.getKey());
            write(entry.getValue(), json);
        }
        json.writeEndObject();
    }
}

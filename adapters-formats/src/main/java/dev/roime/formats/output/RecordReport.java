package dev.roime.formats.output;

import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.plan.PlanSummary;
import dev.roime.application.result.Result;
import dev.roime.application.scenario.Revision;
import dev.roime.domain.policy.Evaluation;
import dev.roime.domain.policy.Figure;
import dev.roime.formats.json.Property;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Function;

/** Lays out the record of an {@link AnswerCodec} as a report. */
final class RecordReport {
    private RecordReport() {}

    static Report of(Record answer) {
        Map<String, Object> keys = keys(answer);
        return new Report((Table<?>) Objects.requireNonNull(keys.remove("results"), "results"), keys);
    }

    static Map<String, Object> keys(Object record) {
        if (record instanceof PlanSummary summary) {
            return PlanReport.extras(summary, List.of());
        } else if (record instanceof Revision revision) {
            return ScenarioReports.keys(revision);
        }
        Map<String, Object> keys = new LinkedHashMap<>();
        for (Property property : Property.of(record.getClass())) {
            Object value = property.valueIn(record);
            if (property.isUnwrapped()) {
                keys(value).forEach(keys::putIfAbsent);
            } else if (!(property.isOmittedIfEmpty() && isEmpty(value))) {
                keys.put(property.key(), plain(value, property.type()));
            }
        }
        return keys;
    }

    /** The value as one that a report's extras may hold. */
    private static Object plain(Object value, Type type) {
        if (value instanceof Optional<?> optional) {
            return optional.map(present -> plain(present, type));
        } else if (value instanceof OptionalInt || value instanceof OptionalLong) {
            return number(value);
        } else if (value instanceof Enum<?> constant) {
            return constant.name().toLowerCase(Locale.ROOT);
        } else if (value instanceof Temporal) {
            return value.toString();
        } else if (value instanceof List<?> list) {
            return list(list, lastArgument(type));
        } else if (value instanceof Map<?, ?> map) {
            Map<Object, Object> entries = new LinkedHashMap<>();
            map.forEach((key, entry) -> entries.put(plain(key, String.class), plain(entry, lastArgument(type))));
            return entries;
        }
        return value instanceof Record ? keys(value) : value;
    }

    private static Object list(List<?> list, Type element) {
        if (element instanceof Class<?> type && type.isRecord()) {
            List<Object> rows = List.copyOf(list);
            Map<String, Column<Object>> columns = new LinkedHashMap<>();
            columns(type, rows, row -> row).forEach(column -> columns.putIfAbsent(column.key(), column));
            return new Table<>(List.copyOf(columns.values()), rows);
        }
        return list.stream().map(each -> plain(each, element)).toList();
    }

    /** The columns of a part of each row. */
    private static List<Column<Object>> columns(Class<?> type, List<Object> rows, Function<Object, Object> part) {
        if (type == Result.class) {
            return ResultColumns.forRows(rows, row -> (Result) part.apply(row));
        } else if (type == Revision.class) {
            return ScenarioReports.revisionColumns().stream()
                    .map(column -> column.<Object>from(row -> (Revision) part.apply(row)))
                    .toList();
        } else if (type == Evaluation.class) {
            return figureColumns(rows, row -> (Evaluation) part.apply(row));
        }
        List<Column<Object>> columns = new ArrayList<>();
        for (Property property : Property.of(type)) {
            Function<Object, Object> cell = row -> property.valueIn(part.apply(row));
            if (property.isUnwrapped() && property.rawType() == ItemDescription.class) {
                columns.addAll(itemColumns(property, rows, row -> (ItemDescription) cell.apply(row)));
            } else if (property.isUnwrapped()) {
                columns.addAll(columns(property.rawType(), rows, cell));
            } else if (!(property.isOmittedIfEmpty() && rows.stream().map(cell).allMatch(RecordReport::isEmpty))) {
                columns.add(column(property, cell));
            }
        }
        return columns;
    }

    private static Column<Object> column(Property property, Function<Object, Object> cell) {
        Class<?> type = property.rawType();
        if (type == double.class || type == int.class || type == long.class) {
            ColumnType usual = type == double.class ? ColumnType.NUMBER : ColumnType.COUNT;
            ColumnType format = property.annotation(Cell.class).map(Cell::value).orElse(usual);
            return Column.number(property.key(), format, row -> number(cell.apply(row)));
        }
        Type generic = property.type();
        Function<Object, Object> plain = row -> plain(cell.apply(row), generic);
        return isText(type == List.class ? lastArgument(generic) : type)
                ? Column.textual(property.key(), plain)
                : Column.nested(property.key(), plain);
    }

    private static List<Column<Object>> figureColumns(List<Object> rows, Function<Object, Evaluation> evaluation) {
        List<Column<Object>> columns = new ArrayList<>();
        for (Figure figure : Figure.values()) {
            columns.add(Column.number(
                    figure.key(),
                    ColumnType.of(figure),
                    row -> evaluation.apply(row).get(figure)));
        }
        if (rows.stream().anyMatch(row -> evaluation.apply(row).availability().isPresent())) {
            columns.add(Column.optional(
                    "availability",
                    ColumnType.PERCENT,
                    row -> evaluation.apply(row).availability()));
        }
        return columns;
    }

    private static List<Column<Object>> itemColumns(
            Property property, List<Object> rows, Function<Object, ItemDescription> item) {
        List<ItemField> always = property.annotation(ItemColumns.class)
                .map(columns -> List.of(columns.always()))
                .orElse(List.of());
        return Arrays.stream(ItemField.values())
                .filter(field -> always.contains(field)
                        || rows.stream().anyMatch(row -> item.apply(row).has(field)))
                .map(field -> Column.of(field).<Object>from(item))
                .toList();
    }

    private static boolean isText(Type type) {
        return type instanceof Class<?> raw
                && (raw == String.class
                        || raw == boolean.class
                        || raw.isEnum()
                        || Temporal.class.isAssignableFrom(raw));
    }

    /** NaN for an empty one. */
    private static double number(Object value) {
        if (value instanceof OptionalDouble number) {
            return number.orElse(Double.NaN);
        } else if (value instanceof OptionalInt number) {
            return number.isPresent() ? number.getAsInt() : Double.NaN;
        } else if (value instanceof OptionalLong number) {
            return number.isPresent() ? (double) number.getAsLong() : Double.NaN;
        }
        return ((Number) value).doubleValue();
    }

    private static boolean isEmpty(Object value) {
        return List.of(Optional.empty(), OptionalDouble.empty(), OptionalInt.empty(), OptionalLong.empty())
                        .contains(value)
                || (value instanceof List<?> list && list.isEmpty());
    }

    /** The type of a list's elements, or of a map's values. */
    private static Type lastArgument(Type container) {
        Type[] arguments = ((ParameterizedType) container).getActualTypeArguments();
        return arguments[arguments.length - 1];
    }
}

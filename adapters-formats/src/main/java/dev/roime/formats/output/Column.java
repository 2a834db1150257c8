package dev.roime.formats.output;

import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.catalog.ItemField;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * A named column that reads its cells from rows of type {@code R}, so that no row is copied and no number boxed.
 * An empty number is NaN here; no writer lets it out.
 */
public final class Column<R> {
    private final String key;
    private final ColumnType type;
    private final Function<? super R, ?> value;
    private final ToDoubleFunction<? super R> number;

    private Column(String key, ColumnType type, Function<? super R, ?> value, ToDoubleFunction<? super R> number) {
        this.key = key;
        this.type = type;
        this.value = value;
        this.number = number;
    }

    public static <R> Column<R> text(String key, Function<? super R, String> cell) {
        return new Column<>(key, ColumnType.TEXT, cell, row -> Double.NaN);
    }

    /** A text column whose empty cells are null in JSON. */
    public static <R> Column<R> optionalText(String key, Function<? super R, Optional<String>> cell) {
        return new Column<>(key, ColumnType.TEXT, cell, row -> Double.NaN);
    }

    /** A text column of names, which are a list in JSON and joined by {@code |} elsewhere. */
    public static <R> Column<R> names(String key, Function<? super R, List<String>> cell) {
        return new Column<>(key, ColumnType.TEXT, cell, row -> Double.NaN);
    }

    /** A text column of any values that JSON writes as they are. */
    static <R> Column<R> textual(String key, Function<? super R, ?> cell) {
        return new Column<>(key, ColumnType.TEXT, cell, row -> Double.NaN);
    }

    /** A numeric column, whose {@code cell} gives NaN where it is empty. */
    public static <R> Column<R> number(String key, ColumnType type, ToDoubleFunction<? super R> cell) {
        if (!type.isNumeric()) {
            throw new IllegalArgumentException(key + " holds numbers, so its type cannot be " + type + ".");
        }
        return new Column<>(key, type, row -> "", cell);
    }

    public static <R> Column<R> optional(String key, ColumnType type, Function<? super R, OptionalDouble> cell) {
        return number(key, type, row -> cell.apply(row).orElse(Double.NaN));
    }

    /** A column for JSON alone, of any values that a {@link Report}'s extras may hold. */
    public static <R> Column<R> nested(String key, Function<? super R, ?> cell) {
        return new Column<>(key, ColumnType.NESTED, cell, row -> Double.NaN);
    }

    /** An item's field, under its own key. */
    public static Column<ItemDescription> of(ItemField field) {
        return field.kind() == ItemField.Kind.TEXT
                ? text(field.key(), item -> item.text(field).orElse(""))
                : optional(field.key(), ColumnType.of(field), item -> item.number(field));
    }

    /** This column over larger rows, each of which holds one of its own. */
    public <S> Column<S> from(Function<? super S, ? extends R> part) {
        return new Column<>(
                key, type, row -> value.apply(part.apply(row)), row -> number.applyAsDouble(part.apply(row)));
    }

    Column<R> named(String otherKey) {
        return new Column<>(otherKey, type, value, number);
    }

    public String key() {
        return key;
    }

    public ColumnType type() {
        return type;
    }

    /** The cell of a text column; empty in any other. */
    public String textOf(R row) {
        Object cell = type == ColumnType.TEXT ? value.apply(row) : "";
        if (cell instanceof String text) {
            return text;
        } else if (cell instanceof List<?> names) {
            return names.isEmpty() ? "" : names.stream().map(String::valueOf).collect(Collectors.joining("|"));
        }
        return cell instanceof Optional<?> optional
                ? optional.map(String::valueOf).orElse("")
                : cell.toString();
    }

    /** The cell of a numeric column; NaN if it is empty, and in any other column. */
    public double numberOf(R row) {
        return number.applyAsDouble(row);
    }

    Object valueOf(R row) {
        return value.apply(row);
    }

    static <R> List<Column<R>> withoutNested(List<Column<R>> columns) {
        return columns.stream()
                .filter(column -> column.type != ColumnType.NESTED)
                .toList();
    }
}

package dev.roime.formats.output;

import dev.roime.application.catalog.ItemField;
import dev.roime.domain.policy.Figure;

/** What a column holds, which decides how people see it. Files always carry full precision. */
public enum ColumnType {
    TEXT,
    MONEY,
    UNITS,
    /** A length of time, in the item's period. */
    TIME,
    /** A fraction, which people see as a percentage. */
    PERCENT,
    NUMBER,
    COUNT,
    /** A list or an object, which only JSON carries. */
    NESTED;

    public static ColumnType of(ItemField field) {
        return switch (field.kind()) {
            case TEXT -> TEXT;
            case MONEY -> MONEY;
            case UNITS -> UNITS;
            case SHARE -> PERCENT;
            case NUMBER -> field.timing() == ItemField.Timing.DURATION ? TIME : NUMBER;
        };
    }

    public static ColumnType of(Figure figure) {
        return switch (figure) {
            case PRICE, INVENTORY_COST_PER_UNIT, EXPENSE_RATE, PROFIT_RATE -> MONEY;
            case ORDER_LEVEL, REORDER_POINT, LOT_SIZE, ORDER_AT -> UNITS;
            case CYCLE_TIME -> TIME;
            case ROIME -> PERCENT;
        };
    }

    public boolean isNumeric() {
        return this != TEXT && this != NESTED;
    }

    /** The value for people, the same in every locale: {@code 1,234.50} or {@code 49.39%}. NaN gives no text. */
    public String round(double value) {
        if (!Double.isFinite(value)) {
            return "";
        }
        return switch (this) {
            case MONEY -> Rounding.toDecimals(value, 2);
            case UNITS -> Rounding.toDecimals(value, 1);
            case PERCENT -> Rounding.toPercent(value);
            case COUNT -> Rounding.toDecimals(value, 0);
            case TIME, NUMBER, TEXT, NESTED -> Rounding.toSignificant(value);
        };
    }
}

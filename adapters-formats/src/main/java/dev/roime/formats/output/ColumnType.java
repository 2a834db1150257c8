package dev.roime.formats.output;

import dev.roime.application.catalog.ItemField;
import dev.roime.domain.policy.Figure;

/** What a column holds, which decides its format in a workbook. Files always carry full precision. */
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
}

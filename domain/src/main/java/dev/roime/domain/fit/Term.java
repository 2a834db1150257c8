package dev.roime.domain.fit;

import java.io.Serializable;

/**
 * What one regressor of a separate fit stands for.
 *
 * @param control its position among the series' controls, if it is one
 * @param origin the value from which it is counted: a control's usual one, the last time, or the usual log stock
 */
record Term(Kind kind, int control, double origin) implements Serializable {
    enum Kind {
        CONTROL,
        TREND,
        PRICE,
        STOCK
    }

    Term(Kind kind, double origin) {
        this(kind, -1, origin);
    }

    /** Its value on an ordinary day at the history's end. */
    double today(double price) {
        return switch (kind) {
            case CONTROL, TREND -> 0;
            case PRICE -> price;
            case STOCK -> origin;
        };
    }

    /** Its value in a period to come, whose stock is not known. */
    double in(SalesSeries periods, int row, double price) {
        return switch (kind) {
            case CONTROL -> periods.control(row, control) - origin;
            case TREND -> periods.time(row) - origin;
            case PRICE, STOCK -> today(price);
        };
    }
}

package dev.roime.application.export;

import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * "When stock falls to {@code level}, order {@code quantity}", in amounts that a system can hold.
 *
 * @param step the smallest amount of the goods: 1 where they are counted
 */
public record ReorderRule(BigDecimal level, BigDecimal quantity, BigDecimal step) {
    /** A solver's 21 may come as 20.999999999999996. */
    private static final int TRUSTED_DECIMALS = 6;

    /** Stock moves in steps, so it is at or below {@code orderAt} exactly when it is at or below that rounded down. */
    static ReorderRule of(double orderAt, double lotSize, int decimals) {
        BigDecimal step = BigDecimal.ONE.movePointLeft(decimals);
        return new ReorderRule(
                BigDecimal.valueOf(orderAt)
                        .setScale(TRUSTED_DECIMALS, RoundingMode.HALF_UP)
                        .setScale(decimals, RoundingMode.FLOOR),
                BigDecimal.valueOf(lotSize)
                        .setScale(decimals, RoundingMode.HALF_UP)
                        .max(step),
                step);
    }

    /** For a system that orders when stock is strictly below a minimum. */
    public BigDecimal minimum() {
        return level.add(step);
    }

    /** For a system that orders up to a maximum. */
    public BigDecimal maximum() {
        return level.add(quantity);
    }
}

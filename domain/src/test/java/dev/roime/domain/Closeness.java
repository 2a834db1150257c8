package dev.roime.domain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.roime.domain.policy.Evaluation;
import dev.roime.domain.policy.Figure;
import org.assertj.core.data.Offset;

public final class Closeness {
    private Closeness() {}

    /** A tolerance that is a share of some size. */
    public static Offset<Double> share(double share, double size) {
        return within(share * Math.abs(size));
    }

    /** Every figure agrees to a share of itself; stock left over, to a share of the order level. */
    public static void assertSameFigures(Evaluation actual, Evaluation expected, double share) {
        for (Figure figure : Figure.values()) {
            assertThat(actual.get(figure))
                    .as(figure.key())
                    .isCloseTo(expected.get(figure), share(share, size(expected, figure)));
        }
    }

    public static double size(Evaluation figures, Figure figure) {
        return figures.get(figure == Figure.REORDER_POINT || figure == Figure.ORDER_AT ? Figure.ORDER_LEVEL : figure);
    }
}

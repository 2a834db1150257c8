package dev.roime.domain.internal.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.roime.domain.Closeness;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CycleShapeTest {
    /** The evidence that MaxProfit's equation has one root. It is not a proof. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-9, 1e-4, 0.01, 0.1, 0.2, 0.3, 0.4, 0.49, 0.5, 0.6, 0.7, 0.8, 0.9, 0.99, 0.999})
    void theLeftSideRisesStrictlyFromTheBreakEvenValue(double beta) {
        double before = new PaperModel(1, 1, 1, 1, 1, beta).breakEvenZ();
        assertThat(CycleShape.at(1e-13, beta).z()).isCloseTo(before, within(1e-9));

        for (double x = 1e-6; x < 200; x *= 1.03) {
            double z = CycleShape.at(x, beta).z();
            assertThat(z).as("at x = %s", x).isGreaterThan(before);
            before = z;
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 0.1, 0.5, 0.9})
    void theSeriesMeetsTheClosedFormWhereOneTakesOverFromTheOther(double beta) {
        double x = -Math.log(-Math.expm1(-0.25 * beta));
        double closedForm = CycleShape.at(x * (1 - 1e-14), beta).mMinusOne();

        assertThat(CycleShape.at(x * (1 + 1e-14), beta).mMinusOne())
                .isCloseTo(closedForm, Closeness.share(1e-11, closedForm));
    }
}

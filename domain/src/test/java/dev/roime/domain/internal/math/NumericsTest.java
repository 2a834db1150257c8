package dev.roime.domain.internal.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class NumericsTest {
    @Test
    void lambertsFunctionIsRightToTheLastPlacesOverTheWholeRange() {
        for (double v = -700; v < 700; v += 0.037) {
            assertThat(Exponentials.logLambertOfExp(v + Math.exp(v)))
                    .isCloseTo(v, within(4 * Math.ulp(Math.max(1, Math.abs(v)))));
        }
    }

    @Test
    void theRootFinderEndsOnASmoothRootAFlatOneAndAJump() {
        assertThat(Roots.between(x -> x * x - 2, 0, 10, 1e-15)).isCloseTo(Math.sqrt(2), within(1e-14));
        assertThat(Roots.between(x -> Math.pow(x - 1, 9), 0, 10, 1e-12)).isCloseTo(1, within(1e-11));
        assertThat(Roots.between(x -> x < Math.PI ? 1e9 : -1, 0, 10, 1e-12)).isCloseTo(Math.PI, within(1e-11));
    }
}

package dev.roime.domain.internal.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.hipparchus.special.Gamma;
import org.junit.jupiter.api.Test;

class DistributionsTest {
    @Test
    void aPowerSumAgreesWithItsTerms() {
        for (double exponent : new double[] {-2.7, -1, -0.3, 0, 0.75, 1, 1.9}) {
            PowerSum powers = new PowerSum(exponent);
            double sum = 0;
            for (int x = 1; x <= 2000; x++) {
                sum += Math.pow(x, exponent);
                assertThat(powers.at(x)).isCloseTo(sum, withinPercentage(1e-8));
                assertThat(powers.atWhole(x)).isCloseTo(sum, withinPercentage(1e-8));
                if (exponent > -1 && exponent <= 0) {
                    assertThat(powers.inverse(sum)).isCloseTo(x, within(1e-3));
                }
            }
        }
    }

    @Test
    void theTailsOfAGammaVariableAgreeWithTheIncompleteGammaFunction() {
        for (double shape : new double[] {1, 7.5, 127, 129, 5000}) {
            for (double deviations = -0.9; deviations < 4; deviations += 0.4) {
                double edge = shape + deviations * Math.sqrt(shape);
                double chance = Gamma.regularizedGammaP(shape, edge);
                double shortfall = edge * chance - shape * Gamma.regularizedGammaP(shape + 1, edge);
                PearsonThree lower = PearsonThree.belowZero(shape - edge, shape, 2 * shape);
                PearsonThree upper = PearsonThree.belowZero(edge - shape, shape, -2 * shape);

                assertThat(lower.chance()).isCloseTo(chance, within(5e-5));
                assertThat(upper.chance()).isCloseTo(1 - chance, within(5e-5));
                assertThat(lower.shortfall()).isCloseTo(shortfall, within(5e-4 * Math.sqrt(shape)));
                assertThat(upper.shortfall()).isCloseTo(shortfall - (edge - shape), within(5e-4 * Math.sqrt(shape)));
            }
        }
    }

    @Test
    void aGammaTailAgreesWithHipparchus() {
        for (double shape = 1e-3; shape < 128; shape *= 1.7) {
            for (double x = 1e-4; x < 1e4; x *= 1.3) {
                assertThat(GammaTail.at(shape, x).below()).isCloseTo(Gamma.regularizedGammaP(shape, x), within(1e-11));
            }
        }
    }

    @Test
    void theRestOfAnExponentialVariableHasItsWholeVariance() {
        assertThat(PearsonThree.belowZero(1 - 0.7, 1, 2).varianceAbove()).isCloseTo(1, within(1e-12));
    }
}

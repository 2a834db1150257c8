package dev.roime.domain.advice;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roime.domain.advice.PriceEndings.Grid;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PriceEndingsTest {
    private static PriceEndings endings(String prices) {
        return PriceEndings.of(
                Arrays.stream(prices.split(" ", -1)).map(Double::valueOf).toList());
    }

    @ParameterizedTest
    @CsvSource({
        "4.99 12.99 18.99, 0.99, 1",
        "4.99 12.99 18.99 7.99 3.99 9.99 14.99 22.99 5.50, 0.99, 1",
        "4.49 12.99 18.49 7.99, 0.49, 0.5",
        "1.29 2.49 0.89 3.19 1.59, 0.09, 0.1",
        "1.25 2.45 0.85 3.10 1.60 2.95 4.15, 0, 0.05",
        "12 25 8 140 33, 0, 1",
        "1980 2480 980 3980 1280, 80, 100"
    })
    void aHabitIsTheCoarsestGridThatNearlyAllPricesLieOn(String prices, double ending, double step) {
        assertThat(endings(prices).habitNear(10)).contains(new Grid(ending, step));
    }

    @ParameterizedTest
    @ValueSource(strings = {"10", "4.99 12.99", "3.17 12.40 8.03 55.61 7.77 21.90"})
    void fewOrScatteredPricesShowNoneAndGetCents(String prices) {
        assertThat(endings(prices).habitNear(10)).isEmpty();
        assertThat(endings(prices).gridNear(10)).isEqualTo(new Grid(0, 0.01));
    }

    @Test
    void cheapAndDearGoodsMayEndDifferently() {
        PriceEndings shop =
                endings("1.29 2.49 1.89 3.19 1.59 4.79 2.39 5.69 12.99 24.99 15.99 39.99 19.99 54.99 17.99 29.99");

        assertThat(shop.gridNear(2)).isEqualTo(new Grid(0.09, 0.1));
        assertThat(shop.gridNear(30)).isEqualTo(new Grid(0.99, 1));
    }
}

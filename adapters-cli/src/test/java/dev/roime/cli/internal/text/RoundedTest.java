package dev.roime.cli.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoundedTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            46.75839512  | 46.76
            39890.28812  | 39,890.29
            -1234567.891234 | -1,234,567.89
            -123.456789  | -123.46
            20           | 20.00
            1.995        | 1.995
            0.00431234   | 0.0043
            0            | 0.00
            3.21e22      | 3.21e22
            -4.56789e-12 | -4.57e-12
            """)
    void moneyHasCentsUnlessThatWouldHideTheValue(double value, String shown) {
        assertThat(Rounded.money(value)).isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            6000       | 6,000
            0.1        | 0.1
            36.513863  | 36.51
            0.14879205 | 0.1488
            10581.67031 | 10,582
            """)
    void otherNumbersHaveFourDigits(double value, String shown) {
        assertThat(Rounded.number(value)).isEqualTo(shown);
    }

    @Test
    void aChangeThatRoundsToZeroHasNoSign() {
        assertThat(Stream.of(-1e-7, 1e-7, 0.25, -0.25).map(change -> Rounded.signed(Rounded.percent(change))))
                .containsExactly("0.0%", "0.0%", "+25.0%", "-25.0%");
    }

    @Test
    void aPercentageBeyondTheLargestDoubleIsStillWritten() {
        assertThat(Rounded.percent(Double.MAX_VALUE)).isEqualTo("1.8e308%");
    }
}

package dev.roime.formats.output;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutputRoundingTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            MONEY   | 1234567.891 | 1,234,567.89
            MONEY   | -999.999    | -1,000.00
            MONEY   | -0.0        | 0.00
            MONEY   | 0.00123     | 0.0012
            MONEY   | 1.23456e20  | 1.235E+20
            UNITS   | 212.56      | 212.6
            PERCENT | 0.49391     | 49.39%
            PERCENT | 1e308       | 1E+310%
            TIME    | 0.123456    | 0.1235
            NUMBER  | 123456.7    | 123,457
            NUMBER  | 6000        | 6,000
            NUMBER  | 1.5e-9      | 1.5E-9
            COUNT   | 100         | 100
            MONEY   | NaN         | ''
            """)
    void roundsForPeople(ColumnType type, double value, String expected) {
        assertThat(type.round(value)).isEqualTo(expected);
    }
}

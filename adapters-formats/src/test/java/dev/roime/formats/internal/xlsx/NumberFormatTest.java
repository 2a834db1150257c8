package dev.roime.formats.internal.xlsx;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumberFormatTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0" days"                          | 5.5    | 5.5 days
            0\\ \\w\\e\\e\\k\\s               | 2      | 2 weeks
            General" d"                       | 5      | 5 days
            [=1]0" day";0" days"              | 5      | 5 days
            0"%"                              | 25     | 25%
            0\\%                              | 25     | 25%
            0.0%                              | 0.255  | 25.5%
            0%" p.a."                         | 0.25   | 25%/year
            #,##0.00" €/kg/month"             | 1.5    | 1.5/month
            #,##0" cases"                     | 12     | 12 cases
            0" Tage"                          | 5      | 5 Tage
            0.0" kg"                          | 12.5   | 12.5
            "$"#,##0.00_);[Red]("$"#,##0.00)  | -1234  | -1234
            #,##0.00\\ [$€-407]               | 9.99   | 9.99
            #,##0.00 DKK                      | 9.99   | 9.99
            _-* #,##0_-;-* #,##0_-;_-* "-"_-  | 0      | 0
            #,##0,"k"                         | 5400   | 5400
            0.00E+00                          | 6000   | 6000
            '# ?/?'                           | 1.5    | 1.5
            "Yes";;"No"                       | 1      | 1
            @                                 | 42     | 42
            "SKU-"0000                        | 42     | SKU-0042
            "R"000                            | 7      | R007
            000\\-0000                        | 12345  | 001-2345
            00                                | 12345  | 12345
            """)
    void keepsWhatChangesTheMeaningAndNeverRounds(String code, double value, String shown) {
        NumberFormat format = new NumberFormat(code);

        assertThat(format.isDate()).isFalse();
        assertThat(format.show(value)).isEqualTo(shown);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"d-mmm", "yyyy\\-mm\\-dd hh:mm:ss.000", "[$-F800]dddd, mmmm dd", "m/d/yy;@", "yyyy\"年\"m\"月\""})
    void knowsDates(String code) {
        assertThat(new NumberFormat(code).isDate()).isTrue();
    }
}

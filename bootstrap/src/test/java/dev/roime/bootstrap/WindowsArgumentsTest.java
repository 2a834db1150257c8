package dev.roime.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WindowsArgumentsTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            save  "緑 茶" ""   ; save|緑 茶|
            "a b c" d e       ; a b c|d|e
            "ab\\"c" "\\\\" d ; ab"c|\\|d
            a\\\\\\b d"e f"g h ; a\\\\\\b|de fg|h
            a\\\\\\"b c d     ; a\\"b|c|d
            a\\\\\\\\"b c" d e ; a\\\\b c|d|e
            a"b"" c d         ; ab" c d
            """)
    void aCommandLineBeyondAsciiIsSplitAsWindowsDoes(String line, String expected) {
        assertThat(WindowsArguments.restored(new String[] {"?"}, "Łódź " + line))
                .containsExactly(("Łódź|" + expected).split("\\|", -1));
    }

    @Test
    void javasOwnArgumentsAreKeptOtherwise() {
        String[] expanded = {"plan", "items.csv"};

        assertThat(WindowsArguments.restored(expanded, "plan *.csv")).isSameAs(expanded);
        assertThat(WindowsArguments.restored(expanded, null)).isSameAs(expanded);
    }
}

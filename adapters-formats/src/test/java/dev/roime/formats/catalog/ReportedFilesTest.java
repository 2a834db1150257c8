package dev.roime.formats.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import dev.roime.application.catalog.ItemField;
import dev.roime.formats.input.ReadOptions;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Currency;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files made after other projects' bug reports. */
class ReportedFilesTest {
    @Test
    void aLimitThatWasNeverCalculatedIsNotLifted() throws IOException {
        assertThat(read("formula-not-calculated.xlsx").problems())
                .satisfiesExactly(
                        second -> assertThat(second)
                                .startsWith("Row 3: max_price is \"=C3*2\", a formula that was never"),
                        third -> assertThat(third).startsWith("Row 4: max_price"));
    }

    @Test
    void aMergedLimitHoldsForAllItsRows() throws IOException {
        assertThat(read("merged-limit.xlsx").numbers(ItemField.MAX_PRICE)).containsExactly(40.0, 40.0, 40.0);
    }

    @Test
    void aUnitInTheFormatCountsAsIfItWereTyped() throws IOException {
        var leadTimes = read("unit-in-format.xlsx").numbers(ItemField.LEAD_TIME);

        assertThat(leadTimes.get(0)).isEqualTo(leadTimes.get(1)).isCloseTo(5 / 30.4, within(1e-3));
        assertThat(leadTimes.get(2)).isEqualTo(5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"iso-date-cell.xlsx", "strict.xlsx"})
    void validWorkbooksAreRead(String name) throws IOException {
        assertThat(read(name).numbers(ItemField.UNIT_COST)).containsExactly(20.0, 20.0, 20.0);
    }

    @Test
    void inlineStringsLoseTheirIndentationAndPhoneticRuns() throws IOException {
        assertThat(read("inline.xlsx").skus()).containsExactly("A", "東京", "C1");
    }

    @Test
    void aHiddenRowIsReadAndNamed() throws IOException {
        Reading reading = read("hidden-row.xlsx");

        assertThat(reading.skus()).containsExactly("A", "B", "C");
        assertThat(reading.notices()).singleElement(STRING).startsWith("Row 3 is hidden");
    }

    @Test
    void jsonMayBeInWindows1252() throws IOException {
        Reading reading = read("cp1252.json");

        assertThat(reading.skus()).containsExactly("Café");
        assertThat(reading.notices()).singleElement(STRING).contains("Windows-1252");
    }

    @Test
    void aClosingCtrlZIsNoItem() throws IOException {
        assertThat(read("ctrlz.csv").numbers(ItemField.STOCK_ELASTICITY)).containsExactly(0.3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\u001A", "\r\n\u001A\r\n", "\n\u001A\u001A\u001A", "\n\u001A\0\0\0\0\0\0\0"})
    void paddingAtTheEndIsDropped(String end) {
        String csv = Reading.HEADER + "\n" + Reading.ROW + end;

        assertThat(Reading.of(csv.getBytes(StandardCharsets.UTF_8)).items()).containsExactly(Reading.paperItem("A"));
    }

    @Test
    void theReportedCurrencyMarksAreRead() throws IOException {
        ReadOptions.Builder options = ReadOptions.builder()
                .defaultValue(ItemField.PERIOD, "week")
                .defaultValue(ItemField.ORDER_COST, "40")
                .defaultValue(ItemField.HOLDING_RATE, "25%/year")
                .defaultValue(ItemField.STOCK_ELASTICITY, "0");

        assertThat(Reading.of(options, bytes("currency-marks.csv")).numbers(ItemField.UNIT_COST))
                .hasSize(25)
                .containsOnly(900.0);
    }

    @Test
    void everyIsoCodeAndCommonSignIsReadOnEitherSide() {
        Stream<String> marks = Stream.concat(
                Currency.getAvailableCurrencies().stream().map(Currency::getCurrencyCode),
                Stream.of(
                        "Rp.", "RM", "R", "S/", "S/.", "NT$", "E£", "Ft", "lei", "KSh", "руб.", "грн", "₪", "đ",
                        "د.إ"));
        Stream<String> rows = marks.flatMap(mark -> Stream.of(mark + " 20", mark + "20", "20 " + mark))
                .map(cost -> Reading.ROW.replaceFirst("20", cost.replace("$", "\\$")));

        Reading reading =
                Reading.of(Stream.concat(Stream.of(Reading.HEADER), rows).toArray(String[]::new));

        assertThat(reading.numbers(ItemField.UNIT_COST)).hasSizeGreaterThan(500).containsOnly(20.0);
    }

    @Test
    void aWordInAHeadingIsNotTakenForACurrency() {
        Reading reading = Reading.of(Reading.HEADER + ",Std unit cost,Max price (KWD)", Reading.ROW + ",3,40");

        assertThat(reading.numbers(ItemField.UNIT_COST)).containsExactly(20.0);
        assertThat(reading.numbers(ItemField.MAX_PRICE)).containsExactly(40.0);
    }

    private static Reading read(String name) throws IOException {
        return Reading.of(bytes(name));
    }

    private static byte[] bytes(String name) throws IOException {
        try (InputStream file = ReportedFilesTest.class.getResourceAsStream(name)) {
            return file.readAllBytes();
        }
    }
}

package dev.roime.formats.catalog;

import static dev.roime.formats.catalog.Reading.HEADER;
import static dev.roime.formats.catalog.Reading.ROW;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.InstanceOfAssertFactories.MAP;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import dev.roime.application.RoimeException;
import dev.roime.application.catalog.ItemField;
import dev.roime.formats.input.ReadOptions;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumberFormsTest {
    private static final String SEMICOLONS = HEADER.replace(',', ';');

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "1234.5|1234.5",
                "1234,5|1234.5",
                "1,234.50|1234.5",
                "1.234,50|1234.5",
                "1 234,5|1234.5",
                "1\u202F234,5 €|1234.5",
                "CHF 1'234.50|1234.5",
                "US$1,234.5|1234.5",
                "1,234,567|1234567",
                "1.234.567|1234567",
                "12,34,567|1234567",
                "1.2345E+03|1234.5",
                "1,234e3|1234",
                "１２．５|12.5",
                ".5|0.5",
                "0,125|0.125",
                "+20|20",
                "20.|20",
                "20 EUR/unit|20",
                "Rs.50|50"
            })
    void readsAFormThatSpeaksForItself(String cell, double value) {
        assertThat(Reading.of(SEMICOLONS, "A;20;" + cell + ";15;6000;1;0").numbers(ItemField.ORDER_COST))
                .containsExactly(value);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-3", "−3", "(3)", "3-", "-3,0"})
    void readsEveryKindOfMinus(String cell) {
        assertThat(Reading.of(SEMICOLONS + ";min_margin", "A;20;1000;15;6000;1;0;" + cell)
                        .numbers(ItemField.MIN_MARGIN))
                .containsExactly(-3.0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "n/a",
                "-",
                "#DIV/0!",
                "Infinity",
                "about 20",
                "20k",
                "1,2,3",
                "1.234.5",
                "12 34",
                "1/2",
                "10²",
                "0x10",
                "1e999",
                "20 cents",
                "20¢",
                "20/100",
                "--3",
                "<5",
                "10-20",
                "25%",
                "20/week",
                "1f"
            })
    void aDoubtfulCellMakesItsRowInvalid(String cell) {
        assertThat(Reading.of(SEMICOLONS, "A;20;" + cell + ";15;6000;1;0").problems())
                .singleElement(STRING)
                .startsWith("Line 2: order_cost is \"" + cell + "\", but");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1,234|12,5|1.234", "1,234|12.5|1234", "1.234|12,5|1234", "1.234|1,000,000|1.234"})
    void aColumnDecidesByItsLastRowIfNeedBe(String doubtful, String evidence, double value) {
        String filler = "A;20;1000;15;6000;1;0\n".repeat(3000);

        Reading reading = Reading.of(
                SEMICOLONS, "A;20;" + doubtful + ";15;6000;1;0", filler, "Z;20;" + evidence + ";15;6000;1;0");

        assertThat(reading.numbers(ItemField.ORDER_COST)).hasSize(3002).startsWith(value);
    }

    @Test
    void otherColumnsDecideAndSaySo() {
        Reading reading = Reading.of(SEMICOLONS, "A;20;1.000;15;6000;0,1;0,3");

        assertThat(reading.items()).containsExactly(Reading.paperItem("A"));
        assertThat(reading.notices()).singleElement(STRING).contains("\"1.000\"", "thousands separator");
    }

    @Test
    void aCommaSeparatedFileMayHaveDecimalCommasToo() {
        assertThat(Reading.of(HEADER, "A,20,1.000,15,6.000,\"0,1\",\"0,3\"").items())
                .containsExactly(Reading.paperItem("A"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"A", "\"A, B\""})
    void anOrdinaryCommaSeparatedFileIsNeverAmbiguous(String sku) {
        Reading reading = Reading.of(HEADER, sku + ",2.016,4,1,1048,1,0");

        assertThat(reading.numbers(ItemField.UNIT_COST)).containsExactly(2.016);
        assertThat(reading.notices()).isEmpty();
    }

    @Test
    void refusesWhatStaysAmbiguousUntilTheFlagSettlesIt() {
        String[] file = {SEMICOLONS, "A;20;1,234;15;6000;1;0"};

        assertThatThrownBy(() -> Reading.of(file))
                .isInstanceOf(RoimeException.class)
                .hasMessageContainingAll("Line 2", "order_cost", "1234 or 1.234")
                .extracting(Reading::remedy, MAP)
                .containsOnlyKeys("decimal");
        assertThat(Reading.of(ReadOptions.builder().decimal("comma"), file).numbers(ItemField.ORDER_COST))
                .containsExactly(1.234);
        assertThat(Reading.of(ReadOptions.builder().decimal("point"), file).numbers(ItemField.ORDER_COST))
                .containsExactly(1234.0);
    }

    @Test
    void refusesAColumnWhoseEvidenceDisagrees() {
        assertThatThrownBy(() -> Reading.of(SEMICOLONS, "A;1,234;9;9;9;1;0", "B;1,5;9;9;9;1;0", "C;1.5;9;9;9;1;0"))
                .hasMessageContainingAll("both \"1.5\" and \"1,5\"")
                .extracting(Reading::remedy, MAP)
                .containsOnlyKeys("decimal");
    }

    @Test
    void aCellThatContradictsTheFlagIsInvalid() {
        assertThat(Reading.of(ReadOptions.builder().decimal("comma"), HEADER, ROW)
                        .problems())
                .containsExactly("Line 2: price_sensitivity is \"0.1\", but the decimal mark is a comma.");
    }

    @Test
    void discountsFollowTheFilesNumbers() {
        assertThat(Reading.of(SEMICOLONS + ";discounts", "A;20;1000;15;6000;0,1;0,3;400:19 €|1.200:17,5")
                        .items())
                .singleElement()
                .satisfies(item -> assertThat(item.text(ItemField.DISCOUNTS)).contains("400:19|1200:17.5"));
    }

    @Test
    void everyDecimalIsTheNearestDouble() {
        Random random = new Random(1);
        List<String> cells = Stream.generate(() ->
                        BigDecimal.valueOf(1 + (random.nextLong() >>> (1 + random.nextInt(62))), random.nextInt(19)))
                .limit(5000)
                .map(BigDecimal::toPlainString)
                .toList();
        String rows =
                cells.stream().map(cell -> "A,20," + cell + ",15,6000,1,0").collect(Collectors.joining("\n"));

        assertThat(Reading.of(HEADER, rows).numbers(ItemField.ORDER_COST))
                .isEqualTo(cells.stream().map(Double::valueOf).toList());
    }
}

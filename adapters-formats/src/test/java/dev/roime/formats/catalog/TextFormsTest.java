package dev.roime.formats.catalog;

import static dev.roime.formats.catalog.Reading.HEADER;
import static dev.roime.formats.catalog.Reading.ROW;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.InstanceOfAssertFactories.MAP;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import dev.roime.application.RoimeException;
import dev.roime.formats.input.ReadOptions;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Encodings, separators and whatever else surrounds a table in a text file. */
class TextFormsTest {
    private static final String CLEAN = HEADER + "\n" + ROW.replace("A", "Crème") + "\n";

    static Stream<String> sameTable() {
        return Stream.of(
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace("\n", "\r"),
                CLEAN.strip(),
                CLEAN.replace(',', '\t'),
                CLEAN.replace(',', '|'),
                "sep=;\n" + CLEAN.replace(',', ';'),
                CLEAN.replace(",", " , "),
                CLEAN.replaceAll("[^,\n]+", " \"$0\" "),
                CLEAN.replaceAll("[^,\n]+", "\"$0\"").replace(',', '\t'),
                CLEAN.replace("\n", ",\n") + ",,,\n  \n\n",
                "[Draft] Prices, spring\n\nItem,Costs,,,Demand\n" + CLEAN,
                CLEAN.replace(HEADER, "SKU,UnitCost,ORDER-COST,Holding  cost,λ,Alpha,stock.elasticity"),
                CLEAN.replace(HEADER, HEADER + "\n,EUR,EUR,€/unit,,,"),
                "[{\"sku\":\"Crème\",\"c\":20,\"K\":\"1000\",\"h\":15,\"lambda\":6e3,\"alpha\":0.1,\"beta\":0.3,\"price\":null}]");
    }

    @ParameterizedTest
    @MethodSource("sameTable")
    void givesTheSameItem(String text) {
        Reading reading = Reading.of(text);

        assertThat(reading.items()).containsExactly(Reading.paperItem("Crème"));
        assertThat(reading.notices()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "UTF-16BE,false", "UTF-32LE,true"})
    void readsUnicodeWithOrWithoutItsMark(String charset, boolean marked) {
        byte[] bytes = ((marked ? "\uFEFF" : "") + CLEAN).getBytes(Charset.forName(charset));

        assertThat(Reading.of(bytes).items()).containsExactly(Reading.paperItem("Crème"));
    }

    @Test
    void findsAWesternCodePageLateInTheFileAndSaysSo() {
        String text = HEADER + "\n" + (ROW + "\n").repeat(5000) + ROW.replace("A", "Größe");

        Reading reading = Reading.of(text.getBytes(Charset.forName("windows-1252")));

        assertThat(reading.skus()).endsWith("Größe");
        assertThat(reading.notices()).singleElement(STRING).contains("Windows-1252", "Größe", "encoding=");
    }

    @ParameterizedTest
    @CsvSource({"windows-1251,Молоко", "windows-1253,Γάλα", "GBK,牛奶", "Shift_JIS,牛乳パック"})
    void asksForAnyOtherCodePage(String charset, String sku) {
        byte[] bytes = CLEAN.replace("Crème", sku).getBytes(Charset.forName(charset));

        assertThatThrownBy(() -> Reading.of(bytes))
                .hasMessageContainingAll("line 2")
                .extracting(Reading::remedy, MAP)
                .containsOnlyKeys("encoding");
        assertThat(Reading.of(ReadOptions.builder().encoding(charset), bytes).skus())
                .containsExactly(sku);
    }

    @Test
    void namesTheLineOfAStrayByte() {
        byte[] bytes = (CLEAN + ROW).getBytes(StandardCharsets.UTF_8);
        bytes[bytes.length - ROW.length()] = (byte) 0xE9;

        assertThatThrownBy(() -> Reading.of(bytes)).hasMessageContaining("is UTF-8, but line 3");
    }

    @Test
    void countsLinesAsAnEditorDoes() {
        assertThat(Reading.of("Title", "", HEADER, "\"two\nlines\",20,1000,15,6000,0.1,0.3", "", "B,x")
                        .problems())
                .singleElement(STRING)
                .startsWith("Line 7:");
    }

    @Test
    void leavesOutALastRowOfTotalsUnlessItIsQuoted() {
        Reading reading = Reading.of(HEADER, ROW, ROW, "Total,40,2000,30,12000,0.2,0.6");

        assertThat(reading.skus()).containsExactly("A", "A");
        assertThat(reading.notices()).containsExactly("Line 4 was taken for a row of totals and left out.");
        assertThat(Reading.of(HEADER, ROW, ROW, ROW.replace("A", "\"Total\"")).skus())
                .hasSize(3);
        assertThat(Reading.of(HEADER, ROW, ROW, ROW.replace("A", "Total"), ROW).skus())
                .hasSize(4);
    }

    @Test
    void aRowWhoseValuesSlippedIsInvalid() {
        assertThat(Reading.of(HEADER, "A,20,1,000,15,6000,0.1,0.3").problems())
                .singleElement(STRING)
                .startsWith("Line 2: the row has 8 cells, but the header has 7");
    }

    @Test
    void takesOffOnlyTheApostropheThatGuardsAFormula() {
        String rest = ROW.substring(1);

        assertThat(Reading.of(HEADER, "'=1+1" + rest, "''-5" + rest, "'tis" + rest, "12\" pipe" + rest)
                        .skus())
                .containsExactly("=1+1", "'-5", "'tis", "12\" pipe");
    }

    static Stream<Arguments> refusals() {
        return Stream.of(
                Arguments.of("", "is empty"),
                Arguments.of("Artikel;Einkauf\nA1;20", "starts with \"Artikel\", \"Einkauf\""),
                Arguments.of("%PDF-1.7", "is not text or a workbook"),
                Arguments.of(CLEAN + "\"B,20\n" + ROW, "items, line 3, has a quotation mark"),
                Arguments.of(CLEAN + "x".repeat(3 << 20), "limit of 1 MB"),
                Arguments.of(CLEAN + "\"" + (ROW + "\n").repeat(100_000), "limit of 1 MB"),
                Arguments.of(HEADER + ",x".repeat(2000), "limit of 2,000 columns"),
                Arguments.of("{\"item\": {}}", "must be an array of objects"),
                Arguments.of("[{\"sku\": \"A\",}]", "malformed at line 1"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("refusals")
    void refusesAFileWithItsCause(String text, String cause) {
        assertThatThrownBy(() -> Reading.of(text))
                .isInstanceOf(RoimeException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void damageNeverGivesAnythingButARefusalOrEntries() {
        Random random = new Random(2);
        byte[] noise = "\"\n\r,;.%/-(e 0\0é".getBytes(StandardCharsets.ISO_8859_1);
        for (int trial = 0; trial < 300; trial++) {
            byte[] bytes = (CLEAN + ROW).getBytes(StandardCharsets.UTF_8);
            for (int hit = 0; hit < 4; hit++) {
                bytes[bytes.length - 1 - random.nextInt(trial % 2 == 0 ? 55 : bytes.length)] =
                        noise[random.nextInt(noise.length)];
            }
            try {
                assertThat(Reading.of(bytes).problems()).allMatch(problem -> problem.startsWith("Line "));
            } catch (RoimeException refusal) {
                assertThat(refusal.kind()).isEqualTo(RoimeException.Kind.INVALID_INPUT);
            }
        }
    }
}

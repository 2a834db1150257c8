package dev.roime.formats.internal.xlsx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.roime.formats.input.InputFile;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

class SheetReaderTest {
    @Test
    void aMergedCellFillsItsRowsAndANumberItsColumnsToo() throws IOException {
        String rows = row(text("Title"), "<c/>", text("hidden"))
                + row(text("MUG"), number(40), "<c/>", number(1))
                + row(text("old"), "<c/>", "<c/>", number(2))
                + row()
                + row("<c/>", "<c/>", "<c/>", number(3));

        assertThat(read("", rows, "A2:A4", "B2:C3", "A1:C1"))
                .containsExactly("Title", "MUG|40|40|1", "MUG|40|40|2", "", "|||3");
    }

    @Test
    void onlyAFormulaOfTextMayBeEmpty() throws IOException {
        String rows = row(
                "<c t='str'><f>A</f><v></v></c>",
                "<c><f>B</f><v/></c>",
                "<c t='str'><f>C</f></c>",
                "<c><f t='shared' si='0'/></c>",
                "<c><f>E</f><v>0</v></c>",
                "<c t='e'><f>F</f><v>#N/A</v></c>");

        assertThat(read("", rows)).containsExactly("|=B|=C|=...|0|#N/A");
    }

    @Test
    void zerosThatStandInForEveryResultAreNoResults() throws IOException {
        String zero = "<c><f>A</f><v>0</v></c>";
        String pending = "<calcPr fullCalcOnLoad='1'/>";

        assertThat(read(pending, row(zero, number(7), zero))).containsExactly("=A|7|=A");
        assertThat(read(pending, row(zero, "<c><f>B</f><v>7</v></c>"))).containsExactly("0|7");
    }

    @Test
    void anArrayFormulaWithoutAResultSpoilsItsWholeRange() throws IOException {
        String rows = row(text("A"), "<c><f t='array' ref='B1:B2'>X</f></c>") + row(text("B")) + row(text("C"));

        assertThat(read("", rows)).containsExactly("A|=X", "B|=X", "C");
    }

    @Test
    void anArrayFormulaOnEachRowGivesItsResult() throws IOException {
        StringBuilder rows = new StringBuilder();
        for (int row = 1; row <= 20_000; row++) {
            rows.append(row("<c><f t='array' ref='A" + row + "'>X</f><v>" + row + "</v></c>"));
        }

        assertThat(read("", rows.toString())).hasSize(20_000).endsWith("20000");
    }

    @Test
    void datesAreDaysInEitherCalendarOrInIsoForm() throws IOException {
        String rows = row("<c s='1'><v>45778.75</v></c>", "<c t='d'><v>2025-01-06T23:30:00Z</v></c>");

        assertThat(read("", rows)).containsExactly("2025-05-01|2025-01-06");
        assertThat(read("<workbookPr date1904='true'/>", rows)).containsExactly("2029-05-02|2025-01-06");
    }

    @Test
    void sharedStringsLoseTheirPhoneticRunsAndKeepTheirSpaces() throws IOException {
        assertThat(read("", row("<c t='s'><v> 0 </v></c>", "<c t='b'><v>1</v></c>", text("\n  A\n"))))
                .containsExactly("東京 1|true|A");
    }

    @Test
    void anEntityIsNeverExpanded() {
        assertThatThrownBy(() -> read("", row(text("&outside;")))).hasMessageContaining("is damaged");
    }

    private static String row(String... cells) {
        return "<row>" + String.join("", cells) + "</row>";
    }

    private static String text(String text) {
        return "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
    }

    private static String number(int number) {
        return "<c><v>" + number + "</v></c>";
    }

    /** The parts have names and prefixes that Excel would not choose, but accepts. */
    private static List<String> read(String settings, String rows, String... merged) throws IOException {
        StringBuilder merges = new StringBuilder();
        List.of(merged).forEach(range -> merges.append("<mergeCell ref='" + range + "'/>"));
        Map<String, String> parts = Map.of(
                "_rels/.rels",
                "<Relationships><Relationship Id='a' Type='x/officeDocument' Target='/b/book.xml'/></Relationships>",
                "b/book.xml",
                "<x:workbook xmlns:x='x' xmlns:r='r'><x:sheets><x:sheet name='S' r:id='s'/></x:sheets>" + settings
                        + "</x:workbook>",
                "b/_rels/book.xml.rels",
                "<Relationships><Relationship Id='s' Type='x/worksheet' Target='../data.xml'/>"
                        + "<Relationship Id='t' Type='x/sharedStrings' Target='text.xml'/>"
                        + "<Relationship Id='u' Type='x/styles' Target='look.xml'/></Relationships>",
                "b/Text.xml",
                "<sst><si><r><t>東京</t></r><r><t xml:space='preserve'> 1</t></r><rPh><t>トウ</t></rPh></si></sst>",
                "b/look.xml",
                "<styleSheet><cellXfs><xf/><xf numFmtId='14'/></cellXfs></styleSheet>",
                "data.xml",
                "<!DOCTYPE worksheet [<!ENTITY outside 'expanded'>]><worksheet><sheetData>" + rows + "</sheetData>"
                        + merges + "</worksheet>");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        List<String> lines = new ArrayList<>();
        try (InputFile file = InputFile.spool(new ByteArrayInputStream(bytes.toByteArray()), "book");
                Book book = Book.open(file);
                SheetReader reader = book.sheets().get(0).open()) {
            for (var row = reader.next(); row.isPresent(); row = reader.next()) {
                lines.add(row.get().cells().stream().map(Cell::text).collect(Collectors.joining("|")));
            }
        }
        return lines;
    }
}

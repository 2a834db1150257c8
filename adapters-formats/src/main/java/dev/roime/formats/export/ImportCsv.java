package dev.roime.formats.export;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import dev.roime.application.export.Changes;
import dev.roime.application.export.ExportNotice;
import dev.roime.application.export.ImportFile;
import dev.roime.domain.notice.Notice;
import dev.roime.formats.internal.text.FormulaGuard;
import dev.roime.formats.text.Spelling;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Collects a CSV file's rows. An importer gets each text exactly; only files for people are guarded against formulas. */
final class ImportCsv {
    private static final QuoteStrategy OUTER_SPACES = new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int column, String value) {
            // Semicolons and tabs too: a spreadsheet that splits on them must not find a formula in the rest.
            return !value.equals(value.strip()) || value.contains(";") || value.contains("\t");
        }
    };

    private final List<List<String>> rows = new ArrayList<>();

    ImportCsv(String... headings) {
        this(List.of(headings));
    }

    ImportCsv(List<String> headings) {
        rows.add(headings);
    }

    /** Takes text and amounts. */
    void add(Object... cells) {
        addAll(Arrays.stream(cells)
                .map(cell -> cell instanceof BigDecimal amount ? amount.toPlainString() : cell.toString())
                .toList());
    }

    void addAll(List<String> cells) {
        rows.add(cells);
    }

    boolean hasRows() {
        return rows.size() > 1;
    }

    /** No importer is known to take the guard off a key, so the file goes without, and says so where it matters. */
    ImportFile forImporter(String name, String instructions, Changes changes) {
        formula()
                .ifPresent(cell -> changes.notice(Notice.about(ExportNotice.NOT_FOR_SPREADSHEETS)
                        .text("file", name)
                        .text("cell", Spelling.quote(cell))
                        .saying("Do not open {file} in a spreadsheet, which would take {cell} for a formula.")));
        return new ImportFile(name, instructions, exact());
    }

    ImportFile forPeople(String name, String instructions) {
        return new ImportFile(
                name,
                instructions,
                text(rows.stream()
                        .map(row -> row.stream().map(FormulaGuard::add).toList())
                        .toList()));
    }

    String exact() {
        return text(rows);
    }

    private Optional<String> formula() {
        return rows.stream()
                .flatMap(List::stream)
                .filter(cell ->
                        !cell.startsWith("'") && !FormulaGuard.add(cell).equals(cell) && !cell.matches("-[\\d.]+"))
                .findFirst();
    }

    private static String text(List<List<String>> rows) {
        StringWriter text = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .quoteStrategy(OUTER_SPACES)
                .build(text)) {
            rows.forEach(csv::writeRecord);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }
}

package dev.roime.formats.output;

import dev.roime.domain.notice.Notice;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.dhatim.fastexcel.Workbook;

/**
 * An extra of a {@link Report} that lays out its workbook, in place of a sheet of rows and a sheet of facts. The other
 * formats leave it out.
 *
 * @param tables by the sheet's name, made from the report's notices
 */
record Sheets(Function<List<Notice>, Map<String, Table<?>>> tables) {
    static final String KEY = "sheets";

    static Optional<Sheets> of(Report report) {
        return Optional.ofNullable((Sheets) report.extras().get(KEY));
    }

    void write(Report report, OutputStream out) throws IOException {
        List<Notice> notices = ((List<?>) report.extras().getOrDefault("details", List.of()))
                .stream().map(Notice.class::cast).toList();
        Workbook workbook = XlsxSheet.workbook(out);
        for (Map.Entry<String, Table<?>> sheet : tables.apply(notices).entrySet()) {
            XlsxSheet.write(workbook, sheet.getKey(), sheet.getValue());
        }
        workbook.finish();
        out.flush();
    }
}

package dev.roime.formats.internal.table;

import dev.roime.domain.notice.Notice;
import dev.roime.formats.input.ReadCode;
import dev.roime.formats.internal.grid.Grid;
import dev.roime.formats.internal.grid.Rows;
import dev.roime.formats.text.Spelling;
import java.util.ArrayList;
import java.util.List;

/** Counts what a spreadsheet hides. It is read like the rest, which its user may not expect. */
final class HiddenCells {
    private static final int ROWS_NAMED = 5;

    private final List<String> firstRows = new ArrayList<>();
    private long count;

    void add(Rows rows) {
        for (int row = 0; rows.anyHidden() && row < rows.size(); row++) {
            if (rows.isHidden(row) && ++count <= ROWS_NAMED) {
                firstRows.add(String.valueOf(rows.line(row)));
            }
        }
    }

    List<Notice> notices(Header header, Grid.Cursor cursor) {
        List<String> sentences = new ArrayList<>();
        if (count == 1) {
            sentences.add(
                    "Row " + firstRows.get(0) + " is hidden, and was read like the others. Delete it to leave it out.");
        } else if (count > 1) {
            sentences.add(count + " rows are hidden or filtered out (" + String.join(", ", firstRows)
                    + (count > ROWS_NAMED ? ", ..." : "")
                    + "), and were read like the others. Delete them to leave them out.");
        }
        header.readColumns().forEach((index, heading) -> {
            if (cursor.isHidden(index)) {
                sentences.add("The column " + Spelling.quote(heading) + " is hidden, and was read like the others.");
            }
        });
        return sentences.stream()
                .map(Notice.about(ReadCode.HIDDEN_CELLS)::verbatim)
                .toList();
    }
}

package dev.roime.application.export;

import dev.roime.domain.notice.Notice;
import java.util.List;
import java.util.stream.Stream;

/**
 * The files for a system, and an account of them.
 *
 * @param items one for each decision of the chosen objective and location
 * @param notices about the whole, and each kind of the items' once
 */
public record ExportAnswer(String system, List<ImportFile> files, List<ExportedItem> items, List<Notice> notices) {
    public ExportAnswer {
        files = List.copyOf(files);
        items = List.copyOf(items);
        notices = List.copyOf(notices);
    }

    /** This answer, with what was noticed in reading its input before its own notices. */
    public ExportAnswer after(List<Notice> earlier) {
        return new ExportAnswer(
                system,
                files,
                items,
                Stream.concat(earlier.stream(), notices.stream()).toList());
    }

    public List<ExportedItem> leftOut() {
        return items.stream()
                .filter(item -> item.status() == ExportedItem.Status.LEFT_OUT)
                .toList();
    }
}

package dev.roime.application.export;

import dev.roime.domain.notice.Notice;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The files for a system, and an account of them. Immutable. */
public final class ExportAnswer {
    private final String system;
    private final List<ImportFile> files;
    private final List<ExportedItem> items;
    private final List<Notice> notices;

    private ExportAnswer(String system, List<ImportFile> files, List<ExportedItem> items, List<Notice> notices) {
        this.system = system;
        this.files = List.copyOf(files);
        this.items = List.copyOf(items);
        this.notices = List.copyOf(notices);
    }

    /** An answer with nothing to say yet. */
    public static ExportAnswer of(String system, List<ImportFile> files, List<ExportedItem> items) {
        return new ExportAnswer(system, files, items, List.of());
    }

    /** This answer with notices before its own, such as those of its input's reader. */
    public ExportAnswer after(List<Notice> earlier) {
        return new ExportAnswer(
                system,
                files,
                items,
                Stream.concat(earlier.stream(), notices.stream()).toList());
    }

    public String system() {
        return system;
    }

    public List<ImportFile> files() {
        return files;
    }

    /** One for each decision of the chosen objective and location. */
    public List<ExportedItem> items() {
        return items;
    }

    /** About the whole, and each kind of the items' once. */
    public List<Notice> notices() {
        return notices;
    }

    public List<ExportedItem> leftOut() {
        return items.stream()
                .filter(item -> item.status() == ExportedItem.Status.LEFT_OUT)
                .toList();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ExportAnswer that && parts().equals(that.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    private List<Object> parts() {
        return List.of(system, files, items, notices);
    }
}

package dev.roime.formats.sales;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.roime.domain.notice.Notice;
import java.util.List;
import java.util.Optional;

/** A {@link FilePreview} as it is written. */
record Preview(
        List<FileColumn> results,
        FilePreview.Kind kind,

        @JsonPropertyDescription("The shop system's export that the headings match")
        Optional<String> layout,

        boolean orderLines,

        @JsonPropertyDescription("The heading of the stores, if the first rows name several")
        Optional<String> storeColumn,

        boolean hasUnitCosts,

        @JsonPropertyDescription("Our names for the needed columns that the file lacks")
        List<String> missing,

        @JsonPropertyDescription("Why the file would be refused")
        List<Notice> problems,

        List<String> notices,
        List<Notice> details) {

    /** One of the file's columns. */
    record FileColumn(
            String heading,

            @JsonPropertyDescription("Our name for it; empty if it is not read")
            String meaning,

            @JsonPropertyDescription("Other names of ours that suit its values")
            List<String> alternatives,

            @JsonPropertyDescription("Its cells in the first rows")
            List<String> samples) {}
}

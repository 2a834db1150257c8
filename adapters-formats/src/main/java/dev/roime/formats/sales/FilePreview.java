package dev.roime.formats.sales;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.roime.domain.notice.Notice;
import dev.roime.formats.output.AnswerCodec;
import java.util.List;
import java.util.Optional;

/** How a file would be read, for a user to check before any work is done. */
public record FilePreview(
        List<FileColumn> results,
        Kind kind,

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

    /** What a file holds. */
    public enum Kind {
        SALES,
        PRODUCTS
    }

    /** One of the file's columns. */
    public record FileColumn(
            String heading,

            @JsonPropertyDescription("Our name for it; empty if it is not read")
            String meaning,

            @JsonPropertyDescription("Other names of ours that suit its values")
            List<String> alternatives,

            @JsonPropertyDescription("Its cells in the first rows")
            List<String> samples) {}

    public static AnswerCodec<FilePreview> codec() {
        return AnswerCodec.of(FilePreview.class, preview -> preview, preview -> preview);
    }
}

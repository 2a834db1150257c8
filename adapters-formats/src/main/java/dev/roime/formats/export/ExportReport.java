package dev.roime.formats.export;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.roime.application.export.ExportAnswer;
import dev.roime.application.export.ExportedItem;
import dev.roime.application.export.ImportFile;
import dev.roime.domain.notice.Notice;
import dev.roime.formats.output.AnswerCodec;
import java.util.List;

/** An export's answer as a report: a row for each decision, and the files beside them. */
public final class ExportReport {
    private ExportReport() {}

    public static AnswerCodec<ExportAnswer> codec() {
        return AnswerCodec.of(ShopExport.class, ShopExport::of, ShopExport::toAnswer);
    }

    private record ShopExport(
            List<ExportedItem> results,
            String system,

            @JsonPropertyDescription("Each file's text, and where to import it")
            List<ImportFile> files,

            List<Notice> details) {
        static ShopExport of(ExportAnswer answer) {
            return new ShopExport(answer.items(), answer.system(), answer.files(), answer.notices());
        }

        ExportAnswer toAnswer() {
            return ExportAnswer.of(system, files, results).after(details);
        }
    }
}

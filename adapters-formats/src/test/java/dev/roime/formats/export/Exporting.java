package dev.roime.formats.export;

import dev.roime.application.export.ExportAnswer;
import dev.roime.application.export.ExportOptions;
import dev.roime.application.export.ExportService;
import dev.roime.application.export.ExportedItem;
import dev.roime.domain.notice.Notice;
import dev.roime.formats.input.InputFile;
import dev.roime.formats.input.ReadOptions;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** An export from the text of a plan and of a product export. */
record Exporting(ExportAnswer answer) {
    private static final Clock CLOCK = Clock.fixed(Instant.parse("2025-03-31T12:00:00Z"), ZoneOffset.UTC);

    /** @param products the empty string for none */
    static Exporting to(String system, String plan, String products) {
        return with(ExportOptions.to(system), plan, products);
    }

    static Exporting with(ExportOptions.Builder options, String plan, String products) {
        try (InputFile decisions = file(plan);
                InputFile export = file(products)) {
            return new Exporting(new ExportService(ShopSystems.all(), CLOCK)
                    .export(
                            DecisionFile.read(decisions, ReadOptions.standard()),
                            products.isEmpty()
                                    ? Optional.empty()
                                    : Optional.of(ProductExport.read(export, ReadOptions.standard())),
                            options.build()));
        }
    }

    static InputFile file(String text) {
        return InputFile.spool(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), "plan");
    }

    List<String> lines(String file) {
        return Objects.requireNonNull(ExportFolder.files(answer).get(file), file)
                .lines()
                .toList();
    }

    List<String> fileNames() {
        return List.copyOf(ExportFolder.files(answer).keySet());
    }

    List<String> codes() {
        return answer.notices().stream().map(Notice::code).toList();
    }

    /** Each as "sku code". */
    List<String> leftOut() {
        return answer.leftOut().stream().map(Exporting::reason).toList();
    }

    private static String reason(ExportedItem item) {
        return item.sku() + " " + item.notices().get(0);
    }
}

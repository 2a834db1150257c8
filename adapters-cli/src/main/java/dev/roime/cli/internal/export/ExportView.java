package dev.roime.cli.internal.export;

import dev.roime.application.export.ExportAnswer;
import dev.roime.cli.internal.text.Page;
import dev.roime.cli.internal.text.Text;
import dev.roime.formats.export.ExportFolder;
import java.util.List;

/** What an export wrote, where each file goes, and what it left out. */
final class ExportView {
    private static final int LEFT_OUT_SHOWN = 20;

    private ExportView() {}

    static Page show(ExportAnswer answer, String folder, Page page) {
        long prices =
                answer.items().stream().filter(item -> item.price().isPresent()).count();
        long rules = answer.items().stream()
                .filter(item -> item.lotSize().isPresent())
                .count();
        page.paragraph("Wrote " + Text.count(prices, "new price") + " and " + Text.count(rules, "reorder rule") + " to "
                + folder + ".");
        page.points(answer.files().stream()
                .map(file -> file.name() + ": " + file.instructions())
                .toList());
        List<String> leftOut = ExportFolder.leftOut(answer);
        if (!leftOut.isEmpty()) {
            page.paragraph(Text.count(leftOut.size(), "item") + " left out"
                    + (leftOut.size() > LEFT_OUT_SHOWN ? "; " + ExportFolder.INSTRUCTIONS + " names them all:" : ":"));
            page.points(leftOut.subList(0, Math.min(leftOut.size(), LEFT_OUT_SHOWN)));
        }
        return page;
    }
}

package dev.roime.cli.internal.text;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** What a command shows on a terminal: tables and paragraphs, with an empty line between them. */
public final class Page {
    /** Longer lines of prose are hard to read, however wide the window. */
    private static final int PROSE_WIDTH = 100;

    private final StringBuilder text = new StringBuilder();
    private final int width;

    public Page(int width) {
        this.width = width;
    }

    public Page table(TextTable table) {
        return block(table.lines(width));
    }

    /** Adds wrapped prose, which may hold users' text. The empty string adds nothing. */
    public Page paragraph(String prose) {
        return prose.isEmpty() ? this : block(Text.wrap(Text.harmless(prose), Math.min(width, PROSE_WIDTH)));
    }

    /** Adds a list with a dash before each point. */
    public Page points(Collection<String> points) {
        List<String> lines = new ArrayList<>();
        for (String point : points) {
            String lead = "- ";
            for (String line : Text.wrap(Text.harmless(point), Math.min(width, PROSE_WIDTH) - lead.length())) {
                lines.add(lead + line);
                lead = "  ";
            }
        }
        return block(lines);
    }

    public void writeTo(OutputStream out) throws IOException {
        out.write(toString().getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public String toString() {
        return text.toString();
    }

    private Page block(List<String> lines) {
        if (!lines.isEmpty()) {
            text.append(text.isEmpty() ? "" : "\n")
                    .append(String.join("\n", lines))
                    .append('\n');
        }
        return this;
    }
}

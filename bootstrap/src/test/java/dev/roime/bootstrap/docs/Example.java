package dev.roime.bootstrap.docs;

import dev.roime.bootstrap.Product;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A command that a page shows: an {@code sh} block that starts with {@code ./roime}.
 *
 * @param shown the lines of the {@code text} block that follows it at once, if there is one
 */
record Example(int line, String script, List<String> shown) {
    private static final String FENCE = "```";

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Product.ROOT.resolve("docs"))) {
            return Stream.concat(Stream.of(Product.ROOT.resolve("README.md")), docs.sorted())
                    .filter(page -> page.toString().endsWith(".md") && Files.exists(page))
                    .toList();
        }
    }

    static List<Example> in(List<String> page) {
        List<Example> examples = new ArrayList<>();
        for (int start = 0; start < page.size(); start++) {
            if (page.get(start).equals(FENCE + "sh") && page.get(start + 1).startsWith("./roime")) {
                List<String> script = block(page, start);
                int next = start + script.size() + 2;
                while (next < page.size() && page.get(next).isBlank()) {
                    next++;
                }
                boolean shows = next < page.size() && page.get(next).equals(FENCE + "text");
                examples.add(new Example(start + 2, String.join("\n", script), shows ? block(page, next) : List.of()));
            }
        }
        return examples;
    }

    /** The shown lines as {@code Run.lines()} would give them, but for gaps and rules, whose length is spacing too. */
    List<String> expected() {
        return shown.stream()
                .map(text -> text.strip().replaceAll(" +", " "))
                .filter(text -> !text.matches("\\.\\.\\.|[- ]*"))
                .toList();
    }

    private static List<String> block(List<String> page, int fence) {
        return page.stream()
                .skip(fence + 1L)
                .takeWhile(text -> !text.equals(FENCE))
                .toList();
    }
}

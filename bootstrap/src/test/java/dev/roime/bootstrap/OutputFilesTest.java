package dev.roime.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutputFilesTest {
    private static final Map<String, String> FIRST_BYTES = Map.of("json", "{", "xlsx", "PK", "HTML", "<!doctype html>");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "solve",
                "evaluate --price 35 --order-level 500",
                "sensitivity",
                "thresholds",
                "sweep --vary price --steps 3",
                "frontier --steps 3",
                "plan -"
            })
    void everyCommandWritesEveryKindOfFile(String command) throws IOException {
        String call = command + " " + Run.PAPER_ITEM;
        for (Map.Entry<String, String> kind : FIRST_BYTES.entrySet()) {
            Path file = folder.resolve("answer." + kind.getKey());

            Run run = run(call, "-o", file.toString());

            assertThat(run.status()).as(run.err()).isZero();
            assertThat(run.out()).isEmpty();
            assertThat(Files.readString(file, StandardCharsets.ISO_8859_1)).startsWithIgnoringCase(kind.getValue());
        }
        run(call, "--format", "csv", "-o", folder.resolve("answer.txt").toString());
        assertThat(folder.resolve("answer.txt"))
                .hasContent(run(call, "--format", "csv").out());
    }

    private static Run run(String call, String... more) {
        return Run.of(Map.of(), "sku,max_stock\ntea,400\n", Run.arguments(call, more));
    }
}

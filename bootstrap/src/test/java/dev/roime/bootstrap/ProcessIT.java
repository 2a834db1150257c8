package dev.roime.bootstrap;

import static dev.roime.bootstrap.Run.PAPER_ITEM;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What only a real process shows: its locale, its pipes, its memory and the classes that it loads. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "These tests run the shell launcher.")
class ProcessIT {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"C", "xx_YY.UTF-8"})
    void argumentsAndFileNamesSurviveALocaleThatIsAsciiOrMissing(String locale) throws Exception {
        ProcessBuilder builder =
                shell("roime solve --sku 'Käse 緑茶' -o 'größe.csv' " + PAPER_ITEM + " && cat 'größe.csv'");
        builder.environment().put("LC_ALL", locale);

        assertThat(Product.finish(builder).out()).contains("Käse 緑茶,roime,optimal");
    }

    /** A limit on the size of files stands in for a disk that fills up. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            plan items.csv -o plan.csv  | Cannot write plan.csv
            plan items.csv -o plan.xlsx | Cannot write plan.xlsx
            plan - < items.csv          | A temporary file in
            """)
    void aFullDiskIsAFailureThatNamesItsPlace(String call, String complaint) throws Exception {
        writeCatalog(20_000);

        Run run = Product.finish(shell("roime --version; ulimit -f 64; roime " + call + " " + PAPER_ITEM));

        assertThat(run.err()).contains(complaint).hasLineCount(1);
        assertThat(run.status()).isEqualTo(3);
    }

    @Test
    void theJvmsLocaleAndCharsetChangeNothing() throws Exception {
        ProcessBuilder builder = Product.roime(Run.arguments("solve --explain " + PAPER_ITEM));
        builder.environment().put("JAVA_OPTS", "-Duser.language=tr -Duser.country=TR -Dfile.encoding=ISO-8859-9");

        assertThat(Product.finish(builder)).isEqualTo(Run.of("solve --explain " + PAPER_ITEM));
    }

    @Test
    void aClosedPipeEndsQuietly() throws Exception {
        writeCatalog(20_000);

        Run run = Product.finish(
                shell("{ roime plan items.csv --format csv " + PAPER_ITEM + "; echo status $? >&2; } | head -n 1"));

        assertThat(run.out()).startsWith("sku,objective,status").hasLineCount(1);
        assertThat(run.err()).isEqualTo("status 0\n");
    }

    @Test
    void anOutputNeverReplacesTheFileOnStandardInput() throws Exception {
        writeCatalog(2);

        Run run = Product.finish(shell("roime plan - -o items.csv " + PAPER_ITEM + " < items.csv"));

        assertThat(run.status()).isEqualTo(2);
        assertThat(folder.resolve("items.csv")).content().startsWith("sku,lead_time");
    }

    @Test
    void runningOutOfMemoryGivesOneLineAndNoFile() throws Exception {
        writeCatalog(400_000);

        Run run = Product.finish(
                shell("export JAVA_OPTS='-Xmx24m -XX:+UseSerialGC'; roime plan items.csv --budget 9 -o plan.csv "
                        + PAPER_ITEM));

        assertThat(run.err()).contains("ran out of memory").hasLineCount(1);
        assertThat(run.status()).isEqualTo(3);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("items.csv", "script.sh");
    }

    @Test
    void solveStartsFromTheArchive() throws Exception {
        assumeTrue(
                Runtime.version().feature() >= 25 || Product.LAUNCHER.toString().matches("[\\w/.-]+"),
                "Java 17 archives no class from a path that a URL must escape.");

        assertThat(classesThatSolveLoads()).anyMatch(line -> line.contains("SolveCommand source: shared objects file"));
    }

    @Test
    void solveLoadsNoDatabaseServerOrObjectMapper() throws Exception {
        assertThat(classesThatSolveLoads())
                .anyMatch(line -> line.contains("SolveCommand"))
                .noneMatch(
                        line -> line.matches(".* (java\\.sql|java\\.net\\.http|org\\.sqlite|io\\.javalin|io\\.micronaut"
                                + "|dev\\.roime\\.rest|dev\\.roime\\.persistence|\\S+ObjectMapper)\\b.*"));
    }

    private List<String> classesThatSolveLoads() throws Exception {
        Run run = Product.finish(
                shell("export JAVA_OPTS=-Xlog:class+load:file=classes.log; roime solve --format json " + PAPER_ITEM));
        assertThat(run.err()).isEmpty();
        return Files.readAllLines(folder.resolve("classes.log"));
    }

    /** The script goes through a file, which the test JVM's own locale cannot garble. */
    private ProcessBuilder shell(String script) throws IOException {
        Files.writeString(folder.resolve("script.sh"), "roime() { sh \"$LAUNCHER\" \"$@\"; }\n" + script + "\n");
        ProcessBuilder builder = Product.command("sh", "script.sh").directory(folder.toFile());
        builder.environment().put("LAUNCHER", Product.LAUNCHER.toString());
        return builder;
    }

    private void writeCatalog(int items) throws IOException {
        Files.write(
                folder.resolve("items.csv"),
                Stream.concat(
                                Stream.of("sku,lead_time"),
                                IntStream.range(0, items).mapToObj(i -> "item-" + i + ",0"))
                        .toList());
    }
}

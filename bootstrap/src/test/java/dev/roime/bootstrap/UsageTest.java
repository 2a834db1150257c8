package dev.roime.bootstrap;

import static dev.roime.bootstrap.Run.PAPER_ITEM;
import static org.assertj.core.api.Assertions.assertThat;

import dev.roime.application.catalog.ItemField;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class UsageTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            solv                                 | Did you mean solve?
            --store x.db solve ITEM              | Options go after the command's own words
            solve                                | unit_cost is missing
            solve ITEM --max-stok 5              | Did you mean --max-stock?
            solve ITEM --moq 5                   | Did you mean --min-order?
            solve ITEM --max-stock lots          | max_stock is "lots"
            solve ITEM --max-stock NaN           | max_stock is "NaN"
            solve ITEM --unit-cost 21            | only once
            solve ITEM --max-stock               | --max-stock
            solve ITEM catalog.csv               | does not expect "catalog.csv"
            solve ITEM --objective best          | must be roime, profit or both
            solve ITEM --format xlsx             | use -o result.xlsx
            solve ITEM -o plan.pdf               | must end in .csv, .json, .xlsx or .html
            solve ITEM --store a --server b      | Keep one of them
            evaluate ITEM --price 30             | --order-level
            evaluate ITEM --price 30 --order-level 5 --reorder-point 9 | order_level is 5, but must be above the reorder point
            sweep ITEM --vary unit_cots          | Did you mean unit_cost?
            frontier ITEM --steps 2.5            | must be a whole number
            plan                                 | The catalogue is missing
            plan nowhere.csv                     | no such file
            plan x.csv --budget 10 --hurdle 0.1  | Keep one of them
            serve --port 70000                   | port is 70000
            """)
    void aWrongCallGetsOneLineAndStatus2(String call, String message) {
        Run run = Run.of(call.replace("ITEM", PAPER_ITEM));

        assertThat(run.err()).startsWith("roime: ").contains(message).hasLineCount(1);
        assertThat(run.out()).isEmpty();
        assertThat(run.status()).isEqualTo(2);
    }

    /** Every command that the help lists, at any depth. */
    static List<String> commands() {
        return commandsUnder("");
    }

    private static List<String> commandsUnder(String parent) {
        return Run.of(parent + "--help")
                .out()
                .lines()
                .dropWhile(line -> !line.equals("Commands:"))
                .takeWhile(line -> !line.isEmpty())
                .filter(line -> line.matches(" {2}\\w.*"))
                .map(line -> parent + line.strip().split("[ ,]", 2)[0])
                .flatMap(command -> {
                    List<String> children = commandsUnder(command + " ");
                    return children.isEmpty() ? Stream.of(command) : children.stream();
                })
                .toList();
    }

    @ParameterizedTest
    @MethodSource("commands")
    void everyCommandsHelpHasAnExample(String command) {
        Run run = Run.of(command + " --help");

        assertThat(run.status()).isZero();
        assertThat(run.out())
                .containsSubsequence("For example:", "roime " + command, "Options:")
                .doesNotContain("%%");
        assertThat(Run.of("help " + command)).isEqualTo(run);
    }

    @Test
    void everyFieldHasAFlag() {
        assertThat(Run.of("solve --help").out())
                .contains(Arrays.stream(ItemField.values())
                        .map(field -> "--" + field.key().replace('_', '-'))
                        .toList());
    }

    @Test
    void theTrainingRunsCallsSucceed(@TempDir Path folder) throws IOException {
        assertThat(TrainingRun.failures(false, folder)).isEmpty();
        assertThat(TrainingRun.failures(true, folder)).isEmpty();
    }
}

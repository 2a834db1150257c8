package dev.roime.bootstrap.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roime.application.catalog.ItemField;
import dev.roime.bootstrap.Product;
import dev.roime.domain.objective.Status;
import dev.roime.domain.policy.Figure;
import dev.roime.formats.internal.item.FieldNames;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds the manual's reference tables against the code. */
class ManualTest {
    private static List<String> page(String name) throws IOException {
        return Files.readAllLines(Product.ROOT.resolve("docs").resolve(name));
    }

    private static List<String> firstCells(String section) throws IOException {
        return page("columns.md").stream()
                .dropWhile(line -> !line.equals("## " + section))
                .skip(1)
                .takeWhile(line -> !line.startsWith("## "))
                .filter(line -> line.startsWith("| `"))
                .map(line -> line.substring(3, line.indexOf('`', 3)))
                .toList();
    }

    @Test
    void columnsListsEveryFieldAndNoOther() throws IOException {
        assertThat(firstCells("An item"))
                .containsExactlyInAnyOrderElementsOf(
                        Stream.of(ItemField.values()).map(ItemField::key).toList());
    }

    @ParameterizedTest
    @EnumSource
    void aFieldsRowHasItsHelpAndItsOtherNames(ItemField field) throws IOException {
        String row = "| `" + field.key() + "` | "
                + field.description().replace("|", "\\|").replace("*", "\\*") + " | "
                + String.join(", ", FieldNames.aliases(field)) + " |";

        assertThat(page("columns.md")).contains(row.replace("|  |", "| |"));
    }

    @Test
    void columnsListsEveryFigureAndStatus() throws IOException {
        assertThat(firstCells("A result"))
                .containsSequence(Stream.of(Figure.values()).map(Figure::key).toList());
        assertThat(firstCells("Statuses"))
                .isEqualTo(Stream.of(Status.values()).map(Status::key).toList());
    }

    @Test
    void anExampleIsACommandBlockWithTheOutputThatFollowsIt() {
        List<Example> examples = Example.in("""
                ```sh
                mvn verify
                ```
                ```sh
                ./roime solve
                ```

                ```text
                Price   46.76
                -----  ------
                ...
                ```
                """.lines().toList());

        assertThat(examples).map(Example::script).containsExactly("./roime solve");
        assertThat(examples.get(0).expected()).containsExactly("Price 46.76");
    }
}

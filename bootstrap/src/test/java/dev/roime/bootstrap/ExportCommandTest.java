package dev.roime.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExportCommandTest {
    private static final String CATALOG = "../examples/catalog.csv";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"plan.csv", "plan.json", "plan.xlsx"})
    void exportsWhatPlanWroteInAnyFormat(String name) {
        Run.of("plan " + CATALOG + " --objective both -o", at(name));

        assertThat(export(name, "--to tryton").err()).contains("--objective profit");
        assertThat(folder.resolve("out")).doesNotExist();
        assertThat(export(name, "--to tryton --objective roime --products " + CATALOG)
                        .status())
                .isZero();
        assertThat(folder.resolve("out/prices.csv")).content().contains("Coffee beans 1 kg,20.99\n");
        assertThat(folder.resolve("out/undo-prices.csv")).content().contains("Coffee beans 1 kg,18.99\n");
        assertThat(folder.resolve("out/reorder-rules.csv"))
                .content()
                .contains("Coffee beans 1 kg,purchase,WH,39,170\n");
        assertThat(folder.resolve("out/README.txt")).content().contains("Order Points");
    }

    @ParameterizedTest
    @ValueSource(strings = {"advice.csv", "advice.json", "advice.xlsx"})
    void exportsWhatAdviseWroteInAnyFormatAsItDoesItsScenario(String name) throws IOException {
        Run.of(
                "advise ../examples/sales.csv --order-cost 20 --lead-time 7days --save a --store",
                at("store.db"),
                "-o",
                at(name));
        Run.of("export --scenario a --to plain --store", at("store.db"), "-o", at("stored"));

        assertThat(export(name, "--to plain").status()).isZero();

        for (String file : List.of("prices.csv", "undo-prices.csv", "reorder-rules.csv")) {
            assertThat(Files.readAllLines(folder.resolve("out").resolve(file)))
                    .hasSizeGreaterThan(1)
                    .containsExactlyInAnyOrderElementsOf(
                            Files.readAllLines(folder.resolve("stored").resolve(file)));
        }
    }

    @Test
    void aScenarioKnowsTodaysPrices() {
        Run.of("scenario save spring " + CATALOG + " --store", at("store.db"));

        Run run = Run.of("export --scenario spring --to woocommerce --store", at("store.db"), "-o", at("out"));

        assertThat(run.status()).isZero();
        assertThat(folder.resolve("out/undo-prices.csv")).content().contains("Coffee beans 1 kg,18.99\n");
    }

    @Test
    void anItemThatIsLeftOutIsNamedAndEndsWithStatusOne() throws IOException {
        Files.writeString(folder.resolve("plan.csv"), "sku,price\nMUG,9\n42,5\n");

        Run run = export("plan.csv", "--to tryton");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).contains("1 new price", "\"42\"");
    }

    @Test
    void anEarlierExportIsKeptAndNoOtherFolderIsTouched() throws IOException {
        Files.writeString(folder.resolve("plan.csv"), "sku,price,current_price\nMUG,9,8\n");
        Files.createDirectory(folder.resolve("out"));
        export("plan.csv", "--to woocommerce");

        assertThat(export("plan.csv", "--to tryton").err()).contains("out.1");
        assertThat(folder.resolve("out/order-sheet.csv")).doesNotExist();
        assertThat(folder.resolve("out.1/undo-prices.csv")).hasContent("SKU,Regular price\nMUG,8.00\n");
        assertThat(Run.of("export --to plain", at("plan.csv"), "-o", folder.toString())
                        .status())
                .isEqualTo(2);
        assertThat(Run.of("export --to plain", at("plan.csv"), "-o", at("no/such"))
                        .status())
                .isEqualTo(3);
        try (Stream<Path> entries = Files.list(folder)) {
            assertThat(entries.map(path -> path.getFileName().toString()))
                    .containsExactlyInAnyOrder("plan.csv", "out", "out.1");
        }
    }

    private Run export(String plan, String options) {
        return Run.of("export " + options, at(plan), "-o", at("out"));
    }

    private String at(String name) {
        return folder.resolve(name).toString();
    }
}

package dev.roime.bootstrap.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roime.bootstrap.Product;
import dev.roime.bootstrap.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each command gives the same output, notices and exit status with {@code --server} as without. */
class SameOutputIT {
    private static final String AWKWARD = """
            sku;period;unit_cost;order_cost;holding_rate;demand_scale;price_sensitivity;stock_elasticity;max_stok;current_price;current_lot_size
            =Café;month;20;1000;900%/year;6000;0,1;0,3;;45;150
            torn;month;twenty;1000;0,75;6000;0,1;0,3;;;
            dear;week;2000;1000;0,75;6000;0,1;0,3;;;
            """;

    @TempDir
    static Path folder;

    private static ServerProcess server;

    @BeforeAll
    static void start() throws IOException, InterruptedException {
        Files.writeString(folder.resolve("awkward.csv"), AWKWARD);
        server = new ServerProcess(folder.resolve("remote.db").toString(), folder);
    }

    @AfterAll
    static void stop() throws IOException {
        server.close();
        assertThat(server.log()).doesNotContain("ERROR", "Exception");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 | solve ITEM --explain
            0 | solve ITEM --hurdle 20% --objective both --max-stock 150 --pack-size 12 --price-ending 0.99
            0 | solve ITEM --min-order 500 --max-stock 100
            2 | solve ITEM --pack-size 0
            2 | solve --unit-cost 20
            0 | evaluate ITEM --price 40 --order-level 200 --reorder-point 0.1 --max-stock 150
            0 | solve ITEM --demand-model random --lead-time 0.1 --min-availability 99%
            0 | evaluate ITEM --demand-model random --lead-time 0.1 --price 40 --order-level 200
            0 | simulate ITEM --lead-time 0.1 --periods 300 --seed 3
            0 | simulate examples/catalog.csv --price 9 --order-at 5 --lot-size 12 --periods 50
            2 | simulate ITEM --periods 1e11
            0 | sensitivity ITEM
            0 | thresholds ITEM
            0 | sweep ITEM --vary stock_elasticity --from -0.5 --to 1.5 --steps 5
            0 | sweep ITEM --vary price --objective profit
            2 | sweep ITEM --vary price --steps 10001
            0 | frontier ITEM --steps 4
            0 | plan examples/catalog.csv --objective both
            0 | plan examples/catalog.csv --budget 2000/week
            1 | plan @awkward.csv
            1 | plan @awkward.csv --hurdle 0.1
            2 | plan @missing.csv
            0 | advise examples/orders.csv --products examples/products.csv --order-cost 20
            0 | advise examples/orders.csv --margin 40% --order-cost 20 --holding-rate 30%/year --lead-time 3days --horizon 4weeks
            0 | advise examples/sales.csv --order-cost 40 --budget 7000/week --min-chance 80%
            2 | advise examples/orders.csv
            0 | fit examples/sales.csv
            0 | fit examples/sales.csv --control promo --trend
            2 | fit examples/sales.csv --stock-is closing
            0 | fit examples/orders.csv --products examples/products.csv --method pooled --horizon 30days
            0 | backtest examples/sales.csv --holdout 8
            2 | backtest examples/sales.csv --holdout 800
            2 | fit examples/catalog.csv
            """)
    void calculations(int status, String call) {
        sameInEveryFormat(status, call);
    }

    @Test
    void scenarios() throws IOException {
        same(0, "scenario save spring/é examples/catalog.csv --note first");
        same(0, "scenario save spring/é examples/catalog.csv --objective both --max-price-change 5% --format json");
        same(1, "scenario save awkward @awkward.csv");
        same(0, "scenario save one ITEM --sku tea");
        for (String call :
                List.of("show spring/é", "show spring/é@1", "list", "history spring/é", "diff spring/é@1 spring/é")) {
            sameInEveryFormat(0, "scenario " + call);
        }
        sameInEveryFormat(0, "solve --scenario one --sku tea");
        sameInEveryFormat(1, "plan --scenario awkward");
        same(2, "scenario show autumn");
        same(2, "scenario show one@7");

        Files.writeString(
                folder.resolve("export.json"), same(0, "scenario export").out());
        same(0, "scenario delete awkward");
        same(2, "scenario delete awkward");
        same(2, "scenario import @awkward.csv");
        for (String name : List.of("spring/é", "one")) {
            same(0, "scenario delete " + name);
        }
        same(0, "scenario import @export.json");
        sameInEveryFormat(0, "scenario list");
    }

    @Test
    void thePackagedClientTakesItsServerAndTokenFromTheEnvironment() throws IOException, InterruptedException {
        String[] solve = arguments("solve ITEM --format csv");
        ProcessBuilder client = Product.roime(solve);
        client.environment().put("ROIME_SERVER", server.url());

        Run stranger = Product.finish(client);
        client.environment().put("ROIME_TOKEN", ServerProcess.TOKEN);

        assertThat(stranger.status()).isEqualTo(3);
        assertThat(stranger.err()).contains("ROIME_TOKEN").hasLineCount(1);
        assertThat(Product.finish(client)).isEqualTo(Run.of(Map.of(), "", solve));
    }

    private static void sameInEveryFormat(int status, String call) {
        List.of("table", "csv", "json").forEach(format -> same(status, call + " --format " + format));
    }

    private static Run same(int status, String call) {
        Run local = Run.of(Map.of("ROIME_STORE", folder.resolve("local.db").toString()), "", arguments(call));
        Run remote =
                Run.of(Map.of("ROIME_TOKEN", ServerProcess.TOKEN), "", arguments(call + " --server " + server.url()));

        assertThat(local.status()).as(call + ": " + local.err()).isEqualTo(status);
        assertThat(timeless(remote)).as(call).isEqualTo(timeless(local));
        return local;
    }

    /** The two stores took their revisions at different moments. */
    private static Run timeless(Run run) {
        return new Run(run.status(), run.out().replaceAll("\\d{4}-\\d\\d-\\d\\d[T ][\\d:.]+", "TIME"), run.err());
    }

    private static String[] arguments(String call) {
        return Arrays.stream(Run.arguments(call.replace("ITEM", Run.PAPER_ITEM)))
                .map(word -> word.startsWith("examples/")
                        ? Product.ROOT.resolve(word).toString()
                        : word)
                .map(word ->
                        word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
                .toArray(String[]::new);
    }
}

package dev.roime.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RandomDemandCommandsTest {
    private static final String ITEM =
            "--c 20 --K 30 --h 0.5 --lambda 10 --alpha 0.06 --beta 0 --lead-time 2 --objective profit";

    @TempDir
    Path folder;

    @Test
    void aSteadyRuleMissesItsPromiseAndARandomOneKeepsIt() {
        JsonNode steady = row("simulate " + ITEM);
        JsonNode random = row("simulate " + ITEM + " --demand-model random");

        assertThat(steady.at("/notices/0").asText()).isEqualTo("promise_missed");
        assertThat(random.get("notices")).isEmpty();
        assertThat(random.get("profit_rate").asDouble())
                .isCloseTo(
                        random.get("promised_profit_rate").asDouble(),
                        within(4 * random.get("profit_rate_se").asDouble()));
        assertThat(random.get("promised_availability"))
                .isEqualTo(row("solve " + ITEM + " --demand-model random").get("availability"));
    }

    @Test
    void aRuleOfOnesOwnIsSimulatedAsGiven() {
        JsonNode own = row("simulate " + ITEM + " --price 40 --order-at 3 --lot-size 12 --periods 500 --seed 9");

        assertThat(own.toString())
                .contains("\"objective\":\"given\"", "\"order_at\":3,\"lot_size\":12", "\"periods\":500", "short_run");
    }

    @Test
    void aWrongRequestIsRefused() {
        assertThat(Run.of("simulate " + ITEM + " --order-at 3").err()).contains("lot_size is missing");
        assertThat(Run.of("simulate " + ITEM + " --order-at 2.5 --lot-size 3").err())
                .contains("a whole number");
        assertThat(Run.of("simulate " + ITEM + " --periods 1e11").status()).isEqualTo(2);
        assertThat(Run.of("solve " + ITEM + " --demand-model poisson").err()).contains("steady or random");
    }

    @Test
    void aRowThatCannotBeSimulatedStopsNoOther() throws IOException {
        Path file = Files.writeString(folder.resolve("items.csv"), "sku,decay_rate\nmilk,0.01\nsalt,\n");
        Run run = Run.of("simulate " + ITEM + " --format json", file.toString());

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.json().get("results").findValuesAsText("status")).containsExactly("invalid", "optimal");
    }

    @Test
    void aSteadyItemIsToldWhereRandomDemandWouldServeIt() {
        assertThat(row("solve " + ITEM + " --min-availability 95%")
                        .get("notices")
                        .toString())
                .contains("needs_random_demand");
        assertThat(row("solve " + ITEM + " --service-level 95% --demand-sd 3")
                        .get("notices")
                        .toString())
                .contains("normal_curve_poor");
    }

    @Test
    void aScenarioKeepsTheAvailability() throws IOException {
        Path file = Files.writeString(folder.resolve("items.csv"), "sku,demand_model\nsalt,random\n");
        String store = folder.resolve("store.db").toString();
        Run.of("scenario save slow " + ITEM, file.toString(), "--store", store);

        assertThat(Run.of("scenario show slow --format json --store", store)
                        .json()
                        .at("/results/0/availability"))
                .isEqualTo(row("solve " + ITEM + " --demand-model random").get("availability"));
    }

    @Test
    void pricesWithTaxAreJudgedWithoutIt() {
        String toaster =
                "solve --period week --current-price 24 --tax-rate 20% --unit-cost 20.5 --current-demand 40 --price-elasticity -8"
                        + " --stock-elasticity 0 --order-cost 40 --holding-rate 25%/year --objective profit";

        assertThat(row(toaster).get("price").asDouble()).isCloseTo(28.13, within(0.005));
    }

    private static JsonNode row(String call) {
        return Run.of(call + " --format json").json().at("/results/0");
    }
}

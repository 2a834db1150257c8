package dev.roime.bootstrap.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roime.application.catalog.ItemField;
import dev.roime.bootstrap.Run;
import dev.roime.bootstrap.server.ServerProcess;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

class ItemPageIT {

    static final String PRICES = ".policy [data-figure=price] b";
    static final String[] CHARTS = {"profit", "return", "stock", "frontier", "tornado", "response", "thresholds"};

    @RegisterExtension
    final Browsing browser = new Browsing();

    @Test
    void opensOnThePapersExampleWithEveryChart() {
        Page page = browser.workbench("#item")
                .shows(PRICES, "46.76", "31.17")
                .showsCharts(CHARTS)
                .isAccessible();

        assertThat(page.texts(".policy [data-figure=roime] b")).containsExactly("48.8%", "23.0%");
        assertThat(page.texts(".verdict strong")).containsExactly("That extra money returns 18.4%");
        assertThat(page.texts("[data-chart=tornado] p").get(0)).contains("Price sensitivity", "−3.05%");
    }

    @Test
    void answersFollowTheInputsAndTheAddressHoldsThem() {
        Page page = browser.workbench("#item")
                .click("Price limits")
                .type("Highest price", "40")
                .shows(PRICES, "40.00", "31.17");
        assertThat(page.texts(".remark")).contains("Limited by: highest price.");

        page.open(page.url()).shows(PRICES, "40.00", "31.17").shows("summary .tally:not(:empty)", "1 set");
    }

    @Test
    void aHoldingRateIsInPercentAYearUnlessItNamesItsPeriod() {
        Page page = browser.workbench("#item")
                .settled()
                .expectingRefusals(400)
                .click("Use holding rate")
                .settled();
        assertThat(page.description("Holding rate")).contains("% per year", "Holding rate is missing.");

        for (String sameAsFifteenAMonth : List.of("900", "75/month", "900%/year")) {
            assertThat(page.type("Holding rate", sameAsFifteenAMonth).settled().texts(".failure"))
                    .isEmpty();
            assertThat(page.texts(PRICES)).containsExactly("46.76", "31.17");
        }
    }

    @Test
    void namesEachFigureAsTheTerminalDoes() {
        Page page = browser.workbench("#item").shows(PRICES, "46.76", "31.17");

        assertThat(Run.of("solve --lead-time 0.1 " + Run.PAPER_ITEM).out()).contains(page.texts(".policy dt"));
    }

    @Test
    void takesNumbersAsItPrintsThem() {
        Page page =
                browser.workbench("#item").settled().type("Order cost", "7000").settled();
        List<String> prices = page.texts(PRICES);

        page.type("Order cost", "1,000").shows(PRICES, "46.76", "31.17");
        assertThat(page.type("Order cost", "7,000.00").settled().texts(PRICES)).isEqualTo(prices);
    }

    @Test
    void anErrorStandsBesideItsFieldUntilItIsMended() {
        Page page = browser.workbench("#item")
                .settled()
                .expectingRefusals(400)
                .type("Shelf effect", "1.5")
                .settled();

        assertThat(page.description("Shelf effect")).contains("Shelf effect is 1.5, but must be");
        assertThat(page.input("Shelf effect").getDomAttribute("aria-invalid")).isEqualTo("true");
        assertThat(page.texts(".answer.stale")).hasSize(1);

        page.type("Shelf effect", "0.3").settled();
        assertThat(page.texts(".error:not(:empty), .failure, .stale")).isEmpty();
    }

    @Test
    void anOldAnswerNeverReplacesANewerOne() {
        Page page = browser.workbench("#item").settled().click("Price limits");
        // Holds back one answer that has arrived whole, where aborting its request no longer helps.
        page.run("""
                const real = window.fetch;
                window.fetch = async (url, call) => {
                  window.fetch = real;
                  const answer = await (await real(url, { ...call, signal: undefined })).json();
                  await new Promise((resolve) => { window.release = resolve; });
                  return { ok: true, headers: new Headers(), json: async () => answer };
                };
                """);
        page.type("Highest price", "44")
                .await(
                        "the answer is held",
                        () -> page.run("return !!window.release").equals(true));
        page.type("Highest price", "40").shows(PRICES, "40.00", "31.17").settled();

        page.run("window.release(); return new Promise((resolve) => setTimeout(resolve, 200))");

        assertThat(page.texts(PRICES)).containsExactly("40.00", "31.17");
    }

    @Test
    void anItemWithoutAnOptimumSaysWhy() {
        Page page = browser.workbench("#item")
                .settled()
                .expectingRefusals(400)
                .type("Unit cost", "40")
                .settled();

        assertThat(page.texts(".policy .badge")).containsExactly("Unprofitable", "Unprofitable");
        assertThat(page.charts()).contains("thresholds").doesNotContain("frontier");
        assertThat(page.texts("[data-chart=tornado] p").get(0))
                .as("a deeper loss is a fall")
                .contains("by −15.5%");
        assertThat(page.texts("main").get(0)).doesNotContain("NaN", "undefined", "null");
    }

    @Test
    void anItemWithoutAShelfEffectAsksForNoSweepOfIt() {
        Page page = browser.workbench(
                "#item?unit_cost=20&order_cost=1000&holding_cost=15&demand_scale=60000&price_sensitivity=0.1&stock_elasticity=0");

        assertThat(page.showsCharts(CHARTS).texts("[data-chart=response] li"))
                .hasSize(5)
                .doesNotContain("Shelf effect");
    }

    @Test
    void anUnboundedObjectiveIsNoEndOfAFrontier() {
        Page page = browser.workbench("#item")
                .settled()
                .expectingRefusals(400)
                .type("Shelf effect", "0.9")
                .settled();

        assertThat(page.texts(".policy .badge")).containsExactly("Unbounded");
        assertThat(page.charts()).contains("return").doesNotContain("frontier");
    }

    @Test
    void everyFieldHasALabelAndHelpAndAPhoneNeedsNoSidewaysScrolling() {
        Page page = browser.workbench("#item").settled();
        page.resize(360);
        page.run("for (const fold of document.querySelectorAll('details')) fold.open = true");

        assertThat(page.run("""
                return [...document.querySelectorAll("#item-view aside :is(input, select)")]
                  .filter((input) => input.labels[0].textContent && document.getElementById(`${input.id}-help`).textContent)
                  .map((input) => input.name).sort()
                """))
                .isEqualTo(Arrays.stream(ItemField.values())
                        .map(ItemField::key)
                        .sorted()
                        .toList());
        page.fitsEveryWidth();
        assertThat(page.run("""
                const top = (selector) => document.querySelector(`#item-view ${selector}`).getBoundingClientRect().top;
                return top(".policy") < top(".panel");
                """)).as("the answer comes before the settings").isEqualTo(true);
        assertThat(page.texts(".ticker p").get(0)).startsWith("Best return price 46.76");
    }

    @Test
    void asksForTheTokenUntilItIsRight(@TempDir Path folder) throws IOException, InterruptedException {
        try (ServerProcess guarded =
                new ServerProcess(folder.resolve("store.db").toString(), folder)) {
            Page page = browser.page().expectingRefusals(401).open(guarded.url() + "/#item");

            page.shows("h2", "This server needs a token").press("wrong", Keys.ENTER);
            page.shows(".error", "The server did not accept that token.").press(ServerProcess.TOKEN, Keys.ENTER);
            page.shows(PRICES, "46.76", "31.17").settled();

            assertThat(page.url()).doesNotContain(ServerProcess.TOKEN);
            page.open(guarded.url() + "/#item").shows(PRICES, "46.76", "31.17").settled();
        }
    }
}

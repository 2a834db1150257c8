package dev.roime.bootstrap.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A buyer's work on the advice for the example shop. */
class AdviceReviewIT {
    private static final String GAIN = "[data-figure=gain] b";
    private static final String NEW_PRICE = ".opened td:nth-child(4)";
    private static final String ITEM_GAIN = ".opened td:nth-child(8)";

    @RegisterExtension
    final Browsing browser = new Browsing();

    private Page page;

    @BeforeEach
    void openAnItem() {
        page = browser.workbench("")
                .click("Try it on a made-up shop")
                .click("Hand grinder")
                .settled();
    }

    @Test
    void anItemOpensWithItsReasonAndItsChartsOnAnyScreen() {
        page.showsCharts("history", "price-curve")
                .click("Change a cost or a limit")
                .isAccessible();
        assertThat(page.texts(".why b").get(0)).startsWith("A price").contains("higher");

        page.resize(390);
        page.isAccessible()
                .click("Orders")
                .showsCharts("history", "price-curve")
                .isAccessible();
    }

    @Test
    void theTotalFollowsAKeptPrice() {
        double others = number(GAIN) - number(ITEM_GAIN);

        page.click("Keep today’s 44.99").shows(NEW_PRICE, "44.99");

        assertThat(number(GAIN)).isCloseTo(others, within(0.02));
    }

    @Test
    void editsOutlastANewPlanAndAReloadAndReachEveryDownload() throws IOException {
        String accepted = page.texts(NEW_PRICE).get(0);
        page.click("Accept " + accepted).click("Teapot").enter("Your own price", "37.25");

        page.enter("Largest price change", "2").reload().shows(".decision", "Accepted", "Your price");

        page.click("Download…").click("Download the import files").settled().click("CSV");
        assertThat(Shops.pricesIn(browser.download("Made-up shop for plain.zip")))
                .contains("Hand grinder," + accepted, "Teapot,37.25");
        assertThat(Files.readString(browser.download("Made-up shop advice.csv")))
                .contains("K304,profit,optimal,37.25,");
    }

    @Test
    void aChangedLimitOrLeadTimeChangesTheItemsAdvice() {
        page.click("Change a cost or a limit").enter("Highest price", "47").shows(NEW_PRICE, "46.99");
        assertThat(page.input("Lead time").getDomProperty("value")).as("days").isEqualTo("5");

        String rule = page.texts(".why p").get(2);
        assertThat(page.enter("Lead time", "20").texts(".why p").get(2)).isNotEqualTo(rule);
    }

    @Test
    void aRefusedEditIsTakenBackAndSaysWhyBesideItsInput() {
        double gain = number(GAIN);

        page.expectingRefusals(400).enter("Your own price", "4o");

        assertThat(page.description("Your own price")).contains("must be a number");
        assertThat(page.texts(".decision, .stale")).isEmpty();
        assertThat(number(GAIN)).isEqualTo(gain);
        page.enter("Your own price", "46").shows(NEW_PRICE, "46.00");
    }

    @Test
    void aSettingThatTheFilesOverruleSaysSo() {
        page.enter("Lead time", "3");

        assertThat(page.description("Lead time")).contains("days", "their own value in the files keep it");
    }

    @Test
    void anotherGoalNeedsNoNewFitAndKeepsTheHistory() {
        page.run("performance.clearResourceTimings()");

        page.choose("Objective", "Within a budget").enter("Budget", "2,000").showsCharts("history", "price-curve");

        assertThat(page.texts(".settings dt")).contains("Budget: 2000");
        assertThat(Integer.parseInt(page.texts(".advised td").get(1).replace(",", "")))
                .isBetween(1900, 2000);
        assertThat(page.run(
                        "return performance.getEntriesByType('resource').some(({ name }) => name.includes('/advise'))"))
                .isEqualTo(false);
    }

    @Test
    void filtersByActionCategoryAndSupplier() {
        page.choose("Category", "Coffee").choose("Action", "Raise");
        assertThat(page.texts("td .sku")).contains("Hand grinder").doesNotContain("Teapot", "Decaf beans 500 g");

        page.choose("Supplier", "Pottery").shows(".pager span", "No rows");
    }

    @Test
    void savedAdviceDownloadsAndIsPlannedAgainWithItsEdits() throws IOException {
        page.enter("Your own price", "46.5").click("Save as scenario").enter("Name", "Kitchen");
        page.shows("h1", "Kitchen").isAccessible().click("Download…").click("Download the import files");
        assertThat(Shops.pricesIn(browser.download("Kitchen for plain.zip"))).contains("Hand grinder,46.50");

        page.click("Close")
                .click("Plan again")
                .click("Replace it")
                .shows("h1", "Advice: Kitchen")
                .shows(".decision", "Your price");
        page.enter("Order cost", "80").click("Hand grinder").click("Change a cost or a limit");
        assertThat(page.input("Order cost").getDomProperty("value"))
                .as("the item's own")
                .isEqualTo("80");

        page.click("Save as scenario").click("Save").click("Compare with revision 1");
        page.shows(".findings li", "Order cost: 20 → 80").isAccessible();
    }

    @Test
    void startingAgainForgetsTheWork() {
        page.click("Start again")
                .click("Start again")
                .shows(".intro b", "Drop your exports", "Review the changes", "Download the import");

        assertThat(page.reload().texts(".file, .gain")).isEmpty();
    }

    private double number(String selector) {
        return Double.parseDouble(page.texts(selector).get(0));
    }
}

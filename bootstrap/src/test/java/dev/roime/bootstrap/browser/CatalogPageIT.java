package dev.roime.bootstrap.browser;

import static dev.roime.bootstrap.browser.Catalogs.HOSTILE_SKU;
import static dev.roime.bootstrap.browser.Catalogs.row;
import static org.assertj.core.api.Assertions.assertThat;

import dev.roime.bootstrap.Product;
import dev.roime.bootstrap.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class CatalogPageIT {

    private static final String NAMES = "td .sku";
    private static final String EXPENSE = "[data-figure=expense_rate] b";

    @RegisterExtension
    final Browsing browser = new Browsing();

    @TempDir
    Path folder;

    @Test
    void plansAFileAndShowsItsProblemRowsAndItsItems() throws IOException {
        Path file = Catalogs.write(
                folder.resolve("shop.csv"),
                List.of(row("Tea", 20, 6000), row("Typo", "2o", 6000), row("Jam", 20, 6000)));
        Page page = browser.workbench("#catalogue")
                .upload("catalogue", file)
                .shows(EXPENSE, "12,278")
                .showsCharts("leaders", "returns")
                .isAccessible();

        page.click("Show the problem rows").shows(NAMES, "Typo");
        assertThat(page.texts(".row-note").get(0)).contains("Line 3", "unit_cost", "2o");
        assertThat(page.texts("a.sku"))
                .as("links to a row that was only half read")
                .isEmpty();

        page.choose("Show", "All rows")
                .click("Jam")
                .shows("h1", "Jam")
                .shows(ItemPageIT.PRICES, "46.76", "31.17")
                .settled();
        page.click("Catalogue").shows(NAMES, "Tea", "Typo", "Jam");
    }

    @Test
    void theGoalChangesThePlanAndTheDownloadIsTheCommandLinesPlan() throws IOException {
        Path file = Catalogs.write(folder.resolve("goals.csv"), List.of(row("Tea", 20, 6000), row("Jam", 20, 6000)));
        Page page = browser.workbench("#catalogue").upload("catalogue", file);

        page.choose("Objective", "Both").shows(EXPENSE, "12,278", "80,031");
        page.choose("Objective", "Within a budget").shows(".error:not(:empty)", "Enter the budget.");
        page.type("Budget", "30,000")
                .shows(EXPENSE, "30,000")
                .click("Download…")
                .click("CSV");

        assertThat(Files.readString(browser.download("goals plan.csv")))
                .isEqualToIgnoringNewLines(Run.of("plan --budget 30000 --format csv", file.toString())
                        .out());
    }

    @Test
    void anEditedItemReachesThePlanAndOutlastsAReload() throws IOException {
        Path file = Catalogs.write(
                folder.resolve("edited.csv"),
                List.of(row("Tea", 20, 6000), row("Typo", "2o", 6000), row("Jam", 30, 6000)));
        Page page = browser.workbench("#catalogue")
                .upload("catalogue", file)
                .choose("Objective", "Both")
                .settled();

        page.click("Jam").shows("h1", "Jam").type("Unit cost", "20").shows(ItemPageIT.PRICES, "46.76", "31.17");
        assertThat(page.texts("button")).doesNotContain("Save as scenario");

        page.click("Back to the plan").shows(EXPENSE, "12,278", "80,031");
        page.reload()
                .shows(EXPENSE, "12,278", "80,031")
                .shows(".census", "3 items. Results: 4 optimal, 2 invalid. Show the problem rows");
        assertThat(page.click("Undo them").settled().texts(EXPENSE)).doesNotContain("12,278");
    }

    @Test
    void fitsASalesHistoryAndAsksForTheCostsThatItLacks() {
        Page page = browser.workbench("#catalogue").expectingRefusals(400);

        page.upload("history", Product.ROOT.resolve("examples/sales.csv")).settled();
        assertThat(page.description("Order cost")).contains("The file lacks this");
        assertThat(page.description("Holding rate")).contains("The file lacks this");
        assertThat(page.description("Unit cost")).doesNotContain("The file lacks this");

        page.type("Order cost", "40").type("Holding rate", "25").settled();
        assertThat(page.texts(".failure")).isEmpty();
        assertThat(page.texts(NAMES)).contains("Coffee beans 1 kg");
        page.type("Shelf effect", "0").settled();
        assertThat(page.description("Shelf effect")).contains("Not used: the shelf effect is fitted");
        page.click("Coffee beans 1 kg").shows("h1", "Coffee beans 1 kg").settled();
        assertThat(page.input("Holding rate").getDomProperty("value"))
                .as("percent a year, though the item is by the week")
                .isEqualTo("25");
    }

    @Test
    void takesAWorkbookAndADroppedFile() throws IOException {
        Page page = browser.workbench("#catalogue")
                .upload("catalogue", Product.ROOT.resolve("examples/catalog.xlsx"))
                .shows("h1", "catalog.xlsx")
                .settled();
        assertThat(page.texts(NAMES)).isNotEmpty();

        page.drop(Catalogs.numbered(folder.resolve("dropped.csv"), 2));

        page.shows("h1", "dropped.csv").shows(NAMES, "Item 1", "Item 2");
    }

    @Test
    void theMadeUpExampleIsAllOptimal() {
        browser.workbench("#catalogue")
                .click("Try a made-up example")
                .shows(".census", "10 items. Results: 10 optimal.");
    }

    @Test
    void sortsAndFiltersAHundredThousandRowsWithOnePageInTheDocument() throws IOException {
        Page page = browser.workbench("#catalogue")
                .upload("catalogue", Catalogs.numbered(folder.resolve("long.csv"), 100_000));

        page.shows(".pager span", "Rows 1 to 50 of 100,000").click("Profit per month");
        assertThat(page.texts(NAMES)).hasSize(50).startsWith("Item 100000", "Item 99999");
        assertThat(page.click("Next").texts(NAMES)).startsWith("Item 99950");

        page.type("Find", "item 7777").shows(".pager span", "Rows 1 to 11 of 11");
        assertThat(page.texts(NAMES)).startsWith("Item 77779").endsWith("Item 7777");
    }

    @Test
    void aHostileNameStaysTextInTheTableTheChartsTheItemAndAScenario() throws IOException {
        Path file = Catalogs.write(
                folder.resolve("hostile.csv"), List.of(row(HOSTILE_SKU, 20, 9000), row("Tea", 20, 6000)));
        Page page = browser.workbench("#catalogue")
                .upload("catalogue", file)
                .shows(NAMES, HOSTILE_SKU, "Tea")
                .showsCharts("leaders", "returns");

        page.run("echarts.getInstanceByDom(document.querySelector('#catalogue-view .plot'))"
                + ".dispatchAction({ type: 'showTip', seriesIndex: 0, dataIndex: 0 })");
        page.shows(".tip :first-child", HOSTILE_SKU);
        page.click(HOSTILE_SKU).shows("h1", HOSTILE_SKU).settled();
        page.click("Back to the plan")
                .click("Save as scenario")
                .type("Name", HOSTILE_SKU)
                .type("Note", HOSTILE_SKU)
                .click("Save");
        page.shows(".note", HOSTILE_SKU).shows("h1", HOSTILE_SKU);

        assertThat(page.run("return document.querySelectorAll('main img').length + (window.hit ?? 0)"))
                .isEqualTo(0L);
    }
}

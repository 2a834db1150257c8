package dev.roime.bootstrap.browser;

import static dev.roime.bootstrap.browser.Catalogs.HOSTILE_SKU;
import static dev.roime.bootstrap.browser.Shops.ORDERS;
import static dev.roime.bootstrap.browser.Shops.PRODUCTS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.roime.bootstrap.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;

/** From a shop's files to advice and its import files. */
class AdviceFilesIT {
    private static final String QUESTIONS = ".questions label";

    @RegisterExtension
    final Browsing browser = new Browsing();

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(ints = {1366, 390})
    void twoFilesOneFieldAndThreeClicksGiveTheCommandLinesImportFile(int width) throws IOException {
        browser.page().resize(width);
        Page page = browser.workbench("").isAccessible();

        page.drop(PRODUCTS, ORDERS).shows(".file h2", "orders.csv", "products.csv");
        page.shows(QUESTIONS, "Order cost").isAccessible();
        page.type("Order cost", "20")
                .click("Get the advice")
                .shows("h1", "Advice: orders")
                .isAccessible();
        page.click("Download…").click("Download the import files").isAccessible();

        assertThat(Shops.pricesIn(browser.download("orders for plain.zip"))).isEqualTo(commandLinesPrices());
    }

    @Test
    void theKeyboardAloneGoesTheWholeWay() throws IOException {
        // The file chooser is the system's, so the driver stands in for it.
        Page page = browser.workbench("").tabTo("shop").upload("shop", ORDERS, PRODUCTS);

        page.shows(QUESTIONS, "Order cost").settled().press("20", Keys.ENTER).shows("h1", "Advice: orders");
        page.tabTo("Hand grinder").press(Keys.ENTER).tabTo("Keep today’s 44.99").press(Keys.SPACE);
        page.shows(".decision", "Kept")
                .settled()
                .tabTo("Undo my changes")
                .press(Keys.ENTER)
                .shows(".decision")
                .settled();
        page.reload().settled().tabTo("Download…").press(Keys.ENTER).settled();
        page.tabTo("Download the import files").press(Keys.ENTER);

        assertThat(Shops.pricesIn(browser.download("orders for plain.zip"))).isEqualTo(commandLinesPrices());
    }

    @Test
    void asksForAMarginOnlyWhileNoFileHasCosts() throws IOException {
        Page page = browser.workbench("").expectingRefusals(400).drop(ORDERS);
        page.shows(QUESTIONS, "Order cost", "Margin").click("Get the advice");
        page.shows(".error:not(:empty)", "This is needed.", "This is needed.");

        page.type("Order cost", "20").enter("Margin", "40").shows("h1", "Advice: orders");
        assertThat(page.texts(".notices li")).anyMatch(warning -> warning.contains("earns 40% of its price"));

        page.click("Files and columns").drop(PRODUCTS).shows(QUESTIONS, "Order cost");
        page.click("Get the advice").shows("h1", "Advice: orders");
        assertThat(page.texts(".settings dt")).contains("Order cost: 20").doesNotContain("Margin: 40%");
    }

    @Test
    void aColumnCanBeToldAndStoresKeptApart() throws IOException {
        Path sales = Shops.weekly(
                folder.resolve("stores.csv"),
                "sku,store,cost,date,price,Zzz",
                List.of("Tea,North,5", "Tea,South,5", "Jam,North,6", "Jam,South,6"));
        Page page = browser.workbench("").drop(sales);
        page.shows(".file .failure", "No column was found for: Units sold. Choose it below.");

        page.choose("Zzz", "Units sold").shows(".file .failure").settled();
        page.click("Advise for each store apart").enter("Order cost", "20");
        page.choose("Store", "South").shows(".pager span", "Rows 1 to 2 of 2");

        page.click("Download…").choose("Store", "South").click("Download the import files");
        assertThat(Shops.pricesIn(browser.download("stores for plain.zip")))
                .contains("Tea")
                .doesNotContain("/");
    }

    @Test
    void aSystemsOwnExportChoosesThatSystemAndGivesItsKeys() throws IOException {
        Path products = Files.writeString(folder.resolve("products_export.csv"), """
                Handle,Title,Type,Vendor,Option1 Name,Option1 Value,Variant SKU,Variant Price,Cost per item,Status
                grinder,Hand grinder,Coffee,Roastery,Title,Default Title,K104,44.99,28.77,active
                """);
        Page page = browser.workbench("").drop(ORDERS, products).enter("Order cost", "20");

        page.click("Download…").click("Download the import files");

        assertThat(Shops.pricesIn(browser.download("orders for shopify.zip")))
                .startsWith("Handle,")
                .contains("grinder,Hand grinder");
    }

    @Test
    void asksForTheTaxRateOfPricesThatIncludeIt() throws IOException {
        Path products = Files.writeString(
                folder.resolve("taxed.csv"), Files.readString(PRODUCTS).replace(",Price,", ",Price incl. VAT,"));
        Page page = browser.workbench("")
                .expectingRefusals(400)
                .drop(ORDERS, products)
                .enter("Order cost", "20");

        page.shows(QUESTIONS, "Order cost", "Tax rate").enter("Tax rate", "20");

        assertThat(page.texts(".settings dt")).contains("Tax rate: 20%");
    }

    @Test
    void aProductListAloneIsToldToAddSales() throws IOException {
        browser.workbench("")
                .drop(PRODUCTS)
                .click("Get the advice")
                .shows(".failure", "Add a file of sales. A product list alone does not show what prices do.");
    }

    @Test
    void longWorkShowsItsStepAndCanBeCancelled() throws IOException {
        Page page = browser.workbench("").drop(ORDERS, PRODUCTS);
        page.run("""
                const real = window.fetch;
                window.fetch = (url, { signal }) => {
                  window.fetch = real;
                  return new Promise((_, reject) => signal.addEventListener("abort", reject));
                };
                """);

        page.type("Order cost", "20").click("Get the advice");
        page.shows(".progress [role=status]", "Reading the sales, fitting demand and choosing prices…");

        page.click("Cancel").shows(".progress").click("Try again").shows("h1", "Advice: orders");
    }

    @Test
    void aHostileNameStaysTextOnThePageAndInItsReport() throws IOException {
        String row = HOSTILE_SKU + "," + HOSTILE_SKU + ",5";
        Path sales = Shops.weekly(folder.resolve("odd.csv"), "sku,category,cost,date,price,units", List.of(row));
        Page page = browser.workbench("").drop(sales).enter("Order cost", "20");

        page.click(HOSTILE_SKU)
                .showsCharts("history", "price-curve")
                .click("Download…")
                .click("HTML report");
        assertThat(page.run("return document.querySelectorAll('main img').length + (window.hit ?? 0)"))
                .isEqualTo(0L);

        page.open(browser.download("odd advice.html").toUri().toString()).shows("td .sku", HOSTILE_SKU);
        assertThat(page.run("return document.images.length + (window.hit ?? 0)"))
                .isEqualTo(0L);
    }

    @Test
    void sortsAndFiltersTenThousandItemsWithOnePageInTheDocument() throws IOException {
        List<String> items = IntStream.rangeClosed(1, 10_000)
                .mapToObj(item -> "Item " + item + ",Aisle " + item % 20 + ",5")
                .toList();
        Page page = browser.workbench("")
                .upload("shop", Shops.weekly(folder.resolve("large.csv"), "sku,category,cost,date,price,units", items))
                .enter("Order cost", "20");

        page.shows(".pager span", "Rows 1 to 50 of 10,000").run("document.querySelector('.pane th button').click()");
        assertThat(page.texts("td .sku")).hasSize(50).startsWith("Item 1", "Item 2");

        page.choose("Category", "Aisle 7").shows(".pager span", "Rows 1 to 50 of 500");
        page.type("Find", "item 98")
                .shows("td .sku", "Item 987", "Item 9807", "Item 9827", "Item 9847", "Item 9867", "Item 9887");
    }

    private String commandLinesPrices() throws IOException {
        String advice = folder.resolve("advice.json").toString();
        Run.of("advise --order-cost 20", ORDERS.toString(), "--products", PRODUCTS.toString(), "-o", advice);
        Run.of("export --to plain", advice, "-o", folder.resolve("import").toString());
        String prices = Files.readString(folder.resolve("import/prices.csv"));
        assertThat(prices).contains("Hand grinder");
        return prices;
    }
}

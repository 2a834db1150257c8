package dev.roime.bootstrap.browser;

import static dev.roime.bootstrap.browser.Catalogs.row;
import static org.assertj.core.api.Assertions.assertThat;

import dev.roime.bootstrap.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

class ScenarioPageIT {

    private static final String PROFIT = "[data-figure=profit_rate] b";

    @RegisterExtension
    final Browsing browser = new Browsing();

    @Test
    void savesRecallsAndComparesRevisions() {
        Page page = browser.workbench("#item").settled();
        save(page, "Spring prices", "As quoted");
        page.click("Item").type("Unit cost", "22").settled();
        save(page, "Spring prices", "Supplier went up");

        page.click("Revision 1").shows(".note", "As quoted").shows(PROFIT, "2,995", "9,217");
        assertThat(page.texts("[aria-label=History] .row-note")).containsExactly("Supplier went up", "As quoted");

        page.isAccessible().click("Compare").shows("h1", "Two side by side").isAccessible();
        assertThat(page.texts("[data-side=before] " + PROFIT)).containsExactly("2,995", "9,217");
        assertThat(page.texts("[data-side=after] [data-figure=profit_rate] .change"))
                .hasSize(2)
                .allMatch(change -> change.startsWith("−"));
        assertThat(page.texts(".row-note")).containsOnly("Unit cost: 20 → 22");
    }

    @Test
    void plansASavedCatalogueAgainAndKeepsItsUnreadableRowInvalid(@TempDir Path folder) throws IOException {
        Path file =
                Catalogs.write(folder.resolve("autumn.csv"), List.of(row("Tea", 20, 6000), row("Typo", "2o", 6000)));
        Page page = browser.workbench("#catalogue")
                .upload("catalogue", file)
                .choose("Objective", "Both")
                .settled();
        save(page, "Autumn", "First draft");

        page.click("Plan again").shows("nav [aria-current=page]", "Catalogue").shows(PROFIT, "2,995", "9,217");
        page.type("Unit cost", "20").choose("Objective", "Most profit").settled();

        assertThat(page.texts(PROFIT)).containsExactly("9,217");
        assertThat(page.texts("td .badge")).containsExactly("Optimal", "Invalid");
    }

    @Test
    void aTypedValueWinsOverAScenariosOwnAndTheScenarioDownloads(@TempDir Path folder) throws IOException {
        Path file = Catalogs.write(folder.resolve("winter.csv"), List.of(row("Tea", 25, 6000), row("Jam", 22, 6000)));
        Page page = browser.workbench("#catalogue").upload("catalogue", file).shows("td .sku", "Tea", "Jam");
        save(page, "Winter", "Old costs");

        page.click("Download…").click("CSV");
        assertThat(Files.readString(browser.download("Winter plan.csv")))
                .isEqualToIgnoringNewLines(
                        Run.of("plan --format csv", file.toString()).out());

        page.click("Close").click("Plan again").type("Unit cost", "20").shows(PROFIT, "5,990");
    }

    @Test
    void oneItemDoesNotReplaceAPlanUnasked(@TempDir Path folder) throws IOException {
        Page page = browser.workbench("#catalogue")
                .upload("catalogue", Catalogs.numbered(folder.resolve("range.csv"), 3))
                .shows(".census strong", "3 items.");
        save(page, "Range", "All three");

        page.click("Item 2")
                .shows("h1", "Item 2")
                .click("Save as scenario")
                .type("Name", "Range")
                .click("Save");

        page.shows(
                ".failure",
                "“Range” has 3 items, and its new revision would have only 1. Choose another name, or save again to confirm.");
        page.click("Save").shows(".census strong", "1 item.");
    }

    @Test
    void aBadNameIsRefusedBesideItsFieldAndADeleteIsConfirmed() {
        Page page = browser.workbench("#item").settled().expectingRefusals(400);

        page.click("Save as scenario").type("Name", "Draft@2").press(Keys.ENTER);
        page.await("the name is refused", () -> page.description("Name").contains("mean a revision"));
        page.type("Name", "Draft").press(Keys.ENTER).shows("h1", "Draft");

        page.click("Delete").click("Cancel").shows("h1", "Draft");
        page.click("Delete").click("Delete").shows("h1", "Scenarios");
        assertThat(page.texts(".scenario-list b")).doesNotContain("Draft");
    }

    private static void save(Page page, String name, String note) {
        page.click("Save as scenario")
                .type("Name", name)
                .type("Note", note)
                .click("Save")
                .shows(".note", note)
                .settled();
    }
}

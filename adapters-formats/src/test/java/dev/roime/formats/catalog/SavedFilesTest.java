package dev.roime.formats.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.roime.application.catalog.CatalogEntry;
import dev.roime.domain.item.Discounts;
import dev.roime.domain.objective.Objective;
import dev.roime.domain.policy.Policy;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Catalogues as people save them, each with the answer that it must give. */
class SavedFilesTest {
    @ParameterizedTest
    @CsvSource({
        "semicolons.csv, Café crème",
        "excel-utf8.csv, A",
        "title-rows.csv, A",
        "units.csv, A",
        "planner.csv, A",
        "misspelt-limit.csv, A"
    })
    void givesThePapersAnswer(String file, String sku) throws IOException {
        Reading reading = read(file);

        assertThat(reading.skus()).containsExactly(sku);
        Policy best = best(reading.entries().get(0));
        assertThat(best.price()).isCloseTo(46.7584, within(5e-5));
        assertThat(best.lotSize()).isCloseTo(212.560, within(5e-4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
    void theLocaleChangesNothing(String locale) throws IOException {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(locale));
        try {
            assertThat(read("semicolons.csv").items()).containsExactly(Reading.paperItem("Café crème"));
            assertThat(read("title-rows.csv").items()).containsExactly(Reading.paperItem("A"));
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void keepsSkusAsTyped() throws IOException {
        assertThat(read("numeric-skus.csv").skus()).containsExactly("0042", "12.50", "12.5", "3E10");
        assertThat(read("formula-sku.csv").skus()).containsExactly("=1+1", "<b>x</b>");
    }

    @Test
    void givesEachBadRowItsLineAndCause() throws IOException {
        Reading reading = read("bad-rows.csv");

        assertThat(reading.skus()).containsExactly("A", "B", "C", "D", "E", "F");
        assertThat(reading.problems())
                .satisfiesExactly(
                        b -> assertThat(b).startsWith("Line 3: unit_cost is \"twenty\", but must be a number"),
                        c -> assertThat(c)
                                .startsWith("Line 4: stock_elasticity is 1, but must be at least 0 and below 1"),
                        d -> assertThat(d).startsWith("Line 5: holding_cost is \"NaN\", but must be a number"),
                        e -> assertThat(e).startsWith("Line 6: holding_cost is missing"));
    }

    @Test
    void warnsOfAMisspeltLimit() throws IOException {
        assertThat(read("misspelt-limit.csv").notices())
                .containsExactly("The column \"max_stok\" was ignored. Did you mean max_stock?");
    }

    @Test
    void takesTiersInAnyOrderButNotDearerOrTwice() throws IOException {
        Reading reading = read("tiers.csv");

        assertThat(reading.entries().get(1).description().toItem().discounts())
                .isEqualTo(Discounts.allUnits(new Discounts.Tier(400, 19), new Discounts.Tier(1200, 17.5)))
                .isEqualTo(reading.entries().get(0).description().toItem().discounts());
        assertThat(reading.problems())
                .satisfiesExactly(
                        dearer -> assertThat(dearer).startsWith("Line 4: discounts has the tier 400:190"),
                        twice -> assertThat(twice).startsWith("Line 5: discounts has the tier 400:18"));
    }

    private static Policy best(CatalogEntry entry) {
        return Objective.maxRoime()
                .optimize(((CatalogEntry.Valid) entry).item())
                .evaluation()
                .orElseThrow()
                .policy();
    }

    private static Reading read(String name) throws IOException {
        try (InputStream bytes = SavedFilesTest.class.getResourceAsStream(name)) {
            return Reading.of(bytes.readAllBytes());
        }
    }
}

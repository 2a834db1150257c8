package dev.roime.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Histories made after other projects' bug reports, from the file to the plan. The right values are from statsmodels. */
class ReportedHistoriesTest {
    private static final String COSTS = "--order-cost 40 --holding-rate 25%/year --objective profit --format csv";
    private static final String SERVICE = " --lead-time 7days --service-level 95%";

    @Test
    void theBaseline() {
        assertThat(number(fit("clean"), "price_sensitivity")).isCloseTo(0.2119, within(5e-5));
        assertThat(number(plan("clean", SERVICE), "price")).isCloseTo(10.82, within(0.005));
        assertThat(number(plan("clean", SERVICE), "order_at")).isCloseTo(61.0, within(0.05));
    }

    @Test
    void aMistypedPriceIsMendedAndNamed() {
        NamedCsvRecord row = plan("price-typo", "");

        assertThat(row.getField("price")).isEqualTo(plan("clean", "").getField("price"));
        assertThat(row.getField("message")).contains("1100", "2025-05-26", "line 22");
        assertThat(row.getField("notices")).contains("price_mistyped");
    }

    /** The two rows show only the sum of their ordinary sales. */
    @Test
    void aBulkOrderThatCameBackLeavesHardlyATrace() {
        NamedCsvRecord row = plan("bulk-cancelled", SERVICE);

        assertThat(number(row, "price")).isCloseTo(10.82, withinPercentage(0.5));
        assertThat(number(row, "order_at")).isCloseTo(61.0, withinPercentage(0.5));
    }

    @Test
    void aControlIsHeldAtATypicalValueOnAnyScale() {
        double fahrenheit = demand(fit("temperature", "--control", "temp_f"));

        assertThat(fahrenheit).isCloseTo(210, withinPercentage(2));
        assertThat(demand(fit("temperature", "--control", "temp_c"))).isCloseTo(fahrenheit, withinPercentage(0.1));
    }

    @Test
    void whatHasStoppedSellingIsExcludedAndWhatIsNewStartsAtItsLaunch() {
        Run run = pipe(Run.of("fit", file("lifecycle")), "plan - " + COSTS);
        List<NamedCsvRecord> rows = run.csv();

        assertThat(run.status()).isZero();
        assertThat(rows).extracting(row -> row.getField("status")).containsExactly("excluded", "optimal", "excluded");
        assertThat(rows.get(0).getField("lot_size")).isEmpty();
        assertThat(rows.get(0).getField("notices")).isEqualTo("discontinued");
        assertThat(number(rows.get(1), "price")).isCloseTo(9.52, within(0.005));
    }

    @Test
    void anUnfinishedMonthIsLeftOut() {
        NamedCsvRecord row = plan("partial-month", SERVICE);

        assertThat(number(row, "price")).isCloseTo(10.20, within(0.005));
        assertThat(number(row, "reorder_point")).isCloseTo(19, within(0.5));
    }

    @Test
    void closedDaysSellNothingDuringALeadTime() {
        NamedCsvRecord row = plan("closed-weekends", SERVICE + " --price 10");

        assertThat(number(row, "order_at")).isCloseTo(118, within(0.5));
        assertThat(row.getField("notices")).contains("closed_days");
    }

    @Test
    void daysWithoutARowSoldNothing() {
        assertThat(demand(fit("gaps"))).isCloseTo(0.37, within(0.01));
    }

    @Test
    void refundsAreNetted() {
        assertThat(demand(fit("returns"))).isCloseTo(0.69, within(0.01));
    }

    @Test
    void stockBelowZeroIsDistrusted() {
        assertThat(number(fit("negative-stock"), "price_sensitivity")).isCloseTo(0.260, within(5e-4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "json", "xlsx"})
    void warningsReachThePlanThroughAnyFileAndAServer(String extension, @TempDir Path folder) {
        String fitted = folder.resolve("fitted." + extension).toString();
        Run.of("fit", file("lifecycle"), "-o", fitted);

        Run here = Run.of("plan " + COSTS, fitted);

        assertThat(here.csv())
                .extracting(row -> row.getField("notices"))
                .containsExactly("discontinued", "stock_elasticity_zero|launched", "discontinued");
        assertThat(here.csv().get(1).getField("message")).contains("starts at the first sale");
        try (LocalServer server = new LocalServer(folder.resolve("store.db"))) {
            assertThat(Run.of("plan " + COSTS, fitted, "--server", server.url()))
                    .isEqualTo(here);
        }
    }

    @Test
    void aDiscontinuedItemStaysExcludedInAScenario(@TempDir Path folder) {
        String store = " --store " + folder.resolve("store.db");
        pipe(Run.of("fit", file("lifecycle")), "scenario save spring - " + COSTS + store);

        Run again = Run.of("plan --scenario spring --objective roime --format csv" + store);

        assertThat(again.csv())
                .extracting(row -> row.getField("status"))
                .containsExactly("excluded", "optimal", "excluded");
    }

    private static NamedCsvRecord fit(String name, String... options) {
        return Run.of(Map.of(), "", Run.arguments("fit " + String.join(" ", options), file(name)))
                .csv()
                .get(0);
    }

    private static NamedCsvRecord plan(String name, String options) {
        return pipe(Run.of("fit", file(name)), "plan - " + COSTS + options)
                .csv()
                .get(0);
    }

    private static Run pipe(Run from, String call) {
        return Run.of(Map.of(), from.out(), Run.arguments(call));
    }

    /** At today's price. */
    private static double demand(NamedCsvRecord fit) {
        return number(fit, "demand_scale") * Math.exp(-number(fit, "price_sensitivity") * number(fit, "current_price"));
    }

    private static double number(NamedCsvRecord row, String column) {
        return Double.parseDouble(row.getField(column));
    }

    private static String file(String name) {
        return "src/test/resources/dev/roime/bootstrap/reports/" + name + ".csv";
    }
}

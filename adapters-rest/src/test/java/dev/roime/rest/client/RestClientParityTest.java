package dev.roime.rest.client;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roime.application.Progress;
import dev.roime.application.RoimeException;
import dev.roime.application.analysis.SweepRequest;
import dev.roime.application.catalog.CatalogEntry;
import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.catalog.ItemSource;
import dev.roime.application.plan.PlannedItem;
import dev.roime.application.plan.ResultSink;
import dev.roime.application.result.Goal;
import dev.roime.application.scenario.SaveRequest;
import dev.roime.application.scenario.Saved;
import dev.roime.application.scenario.ScenarioRef;
import dev.roime.domain.InvalidValueException;
import dev.roime.domain.budget.Budget;
import dev.roime.domain.item.Period;
import dev.roime.domain.policy.Policy;
import dev.roime.rest.server.TestServer;
import dev.roime.rest.server.UseCases;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each port gives the same values, and the same refusals, through a server as in this process. */
class RestClientParityTest {
    private static UseCases local;
    private static TestServer server;
    private static RoimeClient remote;

    @BeforeAll
    static void start(@TempDir Path folder) {
        local = TestServer.useCases(folder);
        server = new TestServer(local, Optional.of("secret"), 4);
        remote = new RoimeClient(server.address() + "/", Optional.of("secret"));
    }

    @AfterAll
    static void stop() {
        remote.close();
        server.close();
    }

    static Stream<Goal> goals() {
        return Stream.of(
                Goal.ROIME,
                Goal.BOTH,
                Goal.hurdleRate(0.1 + 0.2),
                Goal.fromOptions("both", 0.25, null, Goal.ROIME),
                Goal.within(Budget.of(1e6 / 3)),
                Goal.within(Budget.of(1.234, Period.YEAR)));
    }

    static Stream<ItemDescription> items() {
        return Stream.concat(
                Items.random(8).stream(),
                Stream.of(
                        Items.PAPER.toBuilder()
                                .set(ItemField.UNIT_COST, 1.234)
                                .set(ItemField.ORDER_COST, 1e-7)
                                .build(),
                        Items.PAPER.toBuilder().set(ItemField.UNIT_COST, 2000).build(),
                        Items.PAPER.toBuilder().set(ItemField.UNIT_COST, -1).build(),
                        Items.PAPER.toBuilder()
                                .set(ItemField.PRICE_SENSITIVITY, 0)
                                .build(),
                        Items.PAPER.toBuilder()
                                .set(ItemField.DISCOUNTS, "400:19|1200:17.5")
                                .set(ItemField.PERIOD, "week")
                                .build(),
                        ItemDescription.empty()));
    }

    @ParameterizedTest
    @MethodSource("items")
    void answersAboutAnItem(ItemDescription item) {
        SweepRequest sweep =
                new SweepRequest(ItemField.UNIT_COST, OptionalDouble.of(-1), OptionalDouble.empty(), OptionalInt.of(4));

        same(local.solver(), remote.solver(), port -> port.solve(item, Goal.BOTH));
        same(local.solver(), remote.solver(), port -> port.solve(item, Goal.within(Budget.of(5))));
        same(local.solver(), remote.solver(), port -> port.evaluate(item, Policy.ofLot(40, 144, 0.1)));
        same(local.analyst(), remote.analyst(), port -> port.sensitivity(item, Goal.BOTH));
        same(local.analyst(), remote.analyst(), port -> port.thresholds(item));
        same(local.analyst(), remote.analyst(), port -> port.sweep(item, Goal.PROFIT, sweep));
        same(local.analyst(), remote.analyst(), port -> port.frontier(item, OptionalInt.of(3)));
        same(local.analyst(), remote.analyst(), port -> port.frontier(item, OptionalInt.of(10_001)));
    }

    @ParameterizedTest
    @MethodSource("goals")
    void plans(Goal goal) {
        List<CatalogEntry> catalog = new ArrayList<>(
                Items.random(1100).stream().map(CatalogEntry::of).toList());
        catalog.add(7, new CatalogEntry.Invalid(Items.PAPER, "Line 9: \"x\" is no number."));

        for (List<CatalogEntry> entries : List.of(catalog, List.<CatalogEntry>of())) {
            same(local.planner(), remote.planner(), port -> {
                List<Object> seen = new ArrayList<>();
                ResultSink sink = batch -> batch.forEach(item -> seen.add(contents(item)));
                seen.add(port.plan(ItemSource.of(entries), goal, sink, Progress.NONE));
                return seen;
            });
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "plain", "a/b", "/", "a/../b", "100%", "%2F", "a+b c", " a ", "?x=1#y", "a;b", "..;", "a\\b", "春のセール🌸",
                "'\"<b>", "a.js", "{n}"
            })
    void keepsAScenarioUnderAnyName(String name) {
        List<CatalogEntry> entries =
                List.of(CatalogEntry.of(Items.PAPER), new CatalogEntry.Invalid(ItemDescription.empty(), "Torn."));
        SaveRequest request = new SaveRequest(name, Goal.BOTH, "é\n".repeat(5000), OptionalInt.of(0));

        Saved saved = remote.scenarios().save(request, ItemSource.of(entries), Progress.NONE);

        assertThat(saved).isEqualTo(new Saved(local.scenarios().history(name).get(0), true));
        same(
                local.scenarios(),
                remote.scenarios(),
                port -> port.show(ScenarioRef.latest(name)).items().stream()
                        .map(RestClientParityTest::contents)
                        .toList());
        same(local.scenarios(), remote.scenarios(), port -> port.show(ScenarioRef.of(name, 2)));
        same(local.scenarios(), remote.scenarios(), port -> port.history(name));
        same(local.scenarios(), remote.scenarios(), port -> port.list(name, 1));
        same(local.scenarios(), remote.scenarios(), port -> port.importAll(port.export(Optional.of(name))));
        same(local.scenarios(), remote.scenarios(), port -> port.save(request, ItemSource.of(entries), Progress.NONE));
        remote.scenarios().delete(name, OptionalInt.of(1));
        assertThat(local.scenarios().listAll()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"nothing", "", ".", "..", "a\nb", "a\0b"})
    void knowsNoScenarioOfAnotherName(String name) {
        same(local.scenarios(), remote.scenarios(), port -> port.history(name));
    }

    private static List<Object> contents(PlannedItem item) {
        return List.of(item.entry().getClass(), item.entry().description(), item.results());
    }

    private static <P> void same(P here, P there, Function<P, Object> call) {
        assertThat(outcome(there, call)).isEqualTo(outcome(here, call));
    }

    private static <P> Object outcome(P port, Function<P, Object> call) {
        try {
            return call.apply(port);
        } catch (InvalidValueException e) {
            return List.of(e.name(), e.getMessage());
        } catch (RoimeException e) {
            return List.of(e.kind(), e.getMessage());
        }
    }
}

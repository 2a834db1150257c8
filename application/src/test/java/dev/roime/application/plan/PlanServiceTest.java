package dev.roime.application.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.roime.application.Fixtures;
import dev.roime.application.Progress;
import dev.roime.application.RoimeException;
import dev.roime.application.catalog.CatalogEntry;
import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.catalog.ItemSource;
import dev.roime.application.result.Goal;
import dev.roime.application.result.Result;
import dev.roime.domain.budget.Budget;
import dev.roime.domain.cycle.InventoryCycle;
import dev.roime.domain.item.Item;
import dev.roime.domain.item.Period;
import dev.roime.domain.objective.Objective;
import dev.roime.domain.objective.Outcome;
import dev.roime.domain.objective.Status;
import dev.roime.domain.policy.Policy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PlanServiceTest {
    private final PlanService service = new PlanService();
    private final List<Result> results = new ArrayList<>();
    private final ResultSink sink = batch -> batch.forEach(item -> results.addAll(item.results()));

    /** Batches of one item, numbered, that count how many have been fetched. */
    private static final class CountingSource implements ItemSource {
        private final int size;
        private int fetched;

        CountingSource(int size) {
            this.size = size;
        }

        @Override
        public Set<ItemField> fields() {
            return Fixtures.paper().build().fields();
        }

        @Override
        public Optional<Batch> nextBatch() {
            if (fetched == size) {
                return Optional.empty();
            }
            String sku = String.valueOf(fetched++);
            return Optional.of(() -> List.of(
                    CatalogEntry.of(Fixtures.paper().set(ItemField.SKU, sku).build())));
        }
    }

    private PlanSummary plan(Goal goal, ItemDescription.Builder... items) {
        return service.plan(
                ItemSource.of(Stream.of(items)
                        .map(item -> CatalogEntry.of(item.build()))
                        .toList()),
                goal,
                sink,
                Progress.NONE);
    }

    @Test
    void resultsComeInInputOrderWhileOnlyAFewBatchesAreHeld() {
        CountingSource source = new CountingSource(3000);
        int window = 4 * Runtime.getRuntime().availableProcessors() + 1;

        service.plan(
                source,
                Goal.PROFIT,
                sink,
                finished -> assertThat(source.fetched - finished).isLessThanOrEqualTo(window));

        assertThat(results)
                .extracting(Result::sku)
                .isEqualTo(IntStream.range(0, 3000).mapToObj(String::valueOf).toList());
    }

    @Test
    void aBadRowStopsNothingAndOnlyOptimalRowsAreSummed() {
        PlanSummary summary = plan(
                Goal.BOTH,
                Fixtures.paper().unset(ItemField.UNIT_COST),
                Fixtures.paper().set(ItemField.UNIT_COST, 40),
                Fixtures.paper());

        assertThat(summary.statuses())
                .isEqualTo(Map.of(Status.INVALID, 2L, Status.UNPROFITABLE, 2L, Status.OPTIMAL, 2L));
        assertThat(summary.totals().get(0).profitRate()).isCloseTo(2995.24, within(0.005));
        assertThat(summary.totals().get(1).profitRate()).isCloseTo(9216.64, within(0.005));
    }

    @Test
    void totalsAreConvertedToOnePeriodOrLeftOut() {
        PlanSummary named = plan(
                Goal.ROIME,
                Fixtures.paper().set(ItemField.PERIOD, "year"),
                Fixtures.paper().set(ItemField.PERIOD, "month"));
        PlanSummary mixed = plan(Goal.ROIME, Fixtures.paper(), Fixtures.paper().set(ItemField.PERIOD, "month"));

        assertThat(named.period()).contains(Period.YEAR);
        assertThat(named.totals().get(0).profitRate()).isCloseTo(13 * 2995.235, within(0.01));
        assertThat(mixed.totals()).isEmpty();
        assertThat(mixed.notices()).singleElement().asString().contains("Give every item a period");
    }

    @Test
    void aBudgetKeepsBadRowsInPlace() {
        PlanSummary summary = plan(
                Goal.within(Budget.of(10_000)),
                Fixtures.paper().set(ItemField.UNIT_COST, 30),
                Fixtures.paper().unset(ItemField.UNIT_COST),
                Fixtures.paper());

        assertThat(results)
                .extracting(result -> result.outcome().status())
                .containsExactly(Status.EXCLUDED, Status.INVALID, Status.OPTIMAL);
        assertThat(summary.totals().get(0).expenseRate()).isBetween(9999.99, 10_000.0);
        assertThat(summary.totals().get(0).hurdle()).hasValueCloseTo(0.38, within(0.01));
    }

    @Test
    void todaysPolicyGivesTheGain() {
        plan(
                Goal.PROFIT,
                Fixtures.paper()
                        .set(ItemField.CURRENT_PRICE, 46.7584108742)
                        .set(ItemField.CURRENT_LOT_SIZE, 212.5600776727));

        assertThat(results.get(0).profitGain()).hasValueCloseTo(9216.642816 - 2995.235159, within(1e-5));
    }

    @Test
    void anEmbeddersOwnObjectiveIsPlannedToo() {
        record DoubleTheCost(String name) implements Objective {
            @Override
            public Outcome optimize(Item item) {
                return Outcome.optimal(InventoryCycle.of(item, Policy.of(2 * item.unitCost(), 100, 0))
                        .evaluation()
                        .orElseThrow());
            }
        }

        PlanSummary summary =
                service.plan(new CountingSource(1), List.of(new DoubleTheCost("keystone")), sink, Progress.NONE);

        assertThat(summary.totals()).extracting(Totals::objective).containsExactly("keystone");
        assertThat(results.get(0).outcome().optimum().orElseThrow().policy().price())
                .isEqualTo(40);
    }

    @Test
    void aFailureOnAWorkerReachesTheCallerAsItIs() {
        RoimeException failure = RoimeException.invalidInput("Unreadable.");
        ResultSink failing = new ResultSink() {
            @Override
            public void accept(List<PlannedItem> batch) {}

            @Override
            public Runnable prepare(List<PlannedItem> batch) {
                throw failure;
            }
        };

        assertThatThrownBy(() -> service.plan(new CountingSource(100), Goal.ROIME, failing, Progress.NONE))
                .isSameAs(failure);
    }
}

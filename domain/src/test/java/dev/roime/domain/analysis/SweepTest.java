package dev.roime.domain.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.roime.domain.Items;
import dev.roime.domain.item.Discounts;
import dev.roime.domain.item.Item;
import dev.roime.domain.item.Parameter;
import dev.roime.domain.objective.Objective;
import dev.roime.domain.objective.Status;
import dev.roime.domain.policy.Evaluation;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SweepTest {
    private final Item paper = Items.paper().build();

    @Test
    void aStepOutOfRangeGetsAStatusAndTheSweepGoesOn() {
        List<Sweep.Step> steps = Sweep.of(paper, Objective.maxRoime(), Parameter.STOCK_ELASTICITY, 1.1, 0.3, 5)
                .steps();

        assertThat(steps).extracting(Sweep.Step::value).containsExactly(1.1, 0.9, 0.7, 0.5, 0.3);
        assertThat(steps.get(0).outcome().status()).isEqualTo(Status.INVALID);
        assertThat(steps.get(4).outcome()).isEqualTo(Objective.maxRoime().optimize(paper));
    }

    @Test
    void theFrontierRunsFromMaxProfitToMaxRoime() {
        List<Evaluation> points = Sweep.frontier(paper, 30).steps().stream()
                .map(step -> step.outcome().optimum().orElseThrow())
                .toList();

        assertThat(points)
                .startsWith(Objective.maxProfit().optimize(paper).optimum().orElseThrow())
                .endsWith(Objective.maxRoime().optimize(paper).optimum().orElseThrow())
                .isSortedAccordingTo(Comparator.comparingDouble(Evaluation::roime))
                .isSortedAccordingTo(
                        Comparator.comparingDouble(Evaluation::profitRate).reversed());
    }

    @Test
    void anUnprofitableItemHasNoFrontier() {
        assertThat(Sweep.frontier(Items.paper().unitCost(40).build(), 5).steps())
                .extracting(step -> step.outcome().status())
                .containsExactly(Status.UNPROFITABLE);
    }

    @Test
    void aStepSaysWhenTheAnswerHasJumped() {
        Item item = Items.paper()
                .discounts(Discounts.allUnits(new Discounts.Tier(400, 19), new Discounts.Tier(1200, 17.5)))
                .build();

        assertThat(Sweep.frontier(item, 20).steps())
                .extracting(step -> step.outcome().message())
                .containsOnlyOnce("Jumps to another discount tier.");
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 1, 10_001})
    void theNumberOfStepsIsLimited(int steps) {
        assertThatThrownBy(() -> Sweep.frontier(paper, steps)).hasMessageContaining("10,000");
    }
}

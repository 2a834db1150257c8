package dev.roime.application.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.roime.application.Fixtures;
import dev.roime.application.result.Goal;
import dev.roime.domain.policy.Policy;
import java.util.Comparator;
import org.junit.jupiter.api.Test;

class SolveServiceTest {
    private final SolveService service = new SolveService();

    @Test
    void aSolutionExplainsEachPolicy() {
        Solution solution = service.solve(Fixtures.paper().build(), Goal.BOTH);

        assertThat(solution.constants()).isPresent();
        assertThat(solution.breakdowns()).zipSatisfy(solution.results(), (breakdown, result) -> {
            Policy policy = result.outcome().optimum().orElseThrow().policy();
            assertThat(breakdown.stock())
                    .startsWith(policy.orderLevel())
                    .endsWith(policy.reorderPoint())
                    .isSortedAccordingTo(Comparator.reverseOrder());
        });
    }

    @Test
    void anAppraisalGivesTheLossAgainstEachOptimum() {
        Appraisal appraisal = service.evaluate(Fixtures.paper().build(), Policy.of(31.2, 916.229243, 59.49024566));

        assertThat(appraisal.profitLoss()).hasValueCloseTo(9216.642816 - 9216.553895, within(1e-5));
        assertThat(appraisal.roimeLoss()).hasValueCloseTo(0.4879205437 - 0.2310475651, within(1e-8));
    }

    @Test
    void aPriceAtWhichNothingSellsIsRefused() {
        assertThatThrownBy(() -> service.evaluate(Fixtures.paper().build(), Policy.of(1e6, 100, 0)))
                .hasMessageStartingWith("price is 1000000");
    }
}

package dev.roime.application.simulate;

import dev.roime.domain.objective.Status;
import dev.roime.domain.policy.ReorderRule;
import java.util.List;
import java.util.Optional;

/**
 * One rule of one item, as promised and as earned.
 *
 * @param objective the name of the objective that planned the rule, or {@value #GIVEN}
 * @param status that of the plan; for a given rule, optimal unless it is invalid
 * @param run empty if there is no rule, or it cannot be simulated
 * @param codes those of the notices that the message says
 */
public record SimulatedRule(
        String sku, String objective, Status status, Optional<Run> run, List<String> codes, String message) {
    public static final String GIVEN = "given";

    public SimulatedRule {
        codes = List.copyOf(codes);
    }

    /** A rule's run of so many periods. */
    public record Run(ReorderRule rule, double periods, Promised promised, Earned earned) {}

    /** What the plan said, or for a given rule the model of random demand. Steady demand promises an availability of 1. */
    public record Promised(double profitRate, double availability) {}

    /** The run's averages, with the standard error of the profit. */
    public record Earned(
            double profitRate, double profitRateSe, double roime, double availability, double averageStock) {}
}

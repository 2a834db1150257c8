package dev.roime.cli.internal.base;

import dev.roime.application.result.Goal;
import dev.roime.application.scenario.Revision;
import dev.roime.formats.option.OptionText;
import dev.roime.formats.output.ScenarioReports;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The goal of a whole catalogue, which may be a budget. */
public final class PlanGoalOptions {
    @Mixin
    private final GoalOptions goalOptions = new GoalOptions();

    @Option(
            names = "--budget",
            paramLabel = "B",
            description = "The most profit for this total expense per period, such as 5000 or 5000/week")
    private @Nullable String budget;

    /** The best return, unless an option asks for something else. */
    public Goal goal() {
        return goal(Goal.ROIME);
    }

    /** A stored catalogue is planned without its goal, which whoever gave no goal at all may not expect. */
    Optional<String> departureFrom(Revision stored) {
        return goal(stored.goal()).equals(goal())
                ? Optional.empty()
                : Optional.of(stored.ref() + " had the goal " + ScenarioReports.describe(stored.goal())
                        + ", but this plan seeks the best return. To keep that goal, give its options again.");
    }

    public Goal goal(Goal fallback) {
        return goalOptions.goal(budget == null ? null : OptionText.budget(budget), fallback);
    }
}

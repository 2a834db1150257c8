package dev.roime.cli.internal.base;

import dev.roime.application.result.Goal;
import dev.roime.formats.internal.item.OptionText;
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
        return goalOptions.goal(budget == null ? null : OptionText.budget(budget), Goal.ROIME);
    }
}

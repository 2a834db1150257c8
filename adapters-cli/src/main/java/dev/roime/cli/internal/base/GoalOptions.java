package dev.roime.cli.internal.base;

import dev.roime.application.result.Goal;
import dev.roime.domain.budget.Budget;
import dev.roime.formats.option.OptionText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --objective} and {@code --hurdle}. */
public final class GoalOptions {
    @Option(
            names = "--objective",
            paramLabel = "NAME",
            description = "roime (the best return), profit (the most profit), both, or one that you have added")
    private @Nullable String objective;

    @Option(
            names = "--hurdle",
            paramLabel = "R",
            description = "The most profit when money must earn this return, such as 20%%")
    private @Nullable String hurdle;

    public Goal goal(Goal fallback) {
        return goal(null, fallback);
    }

    Goal goal(@Nullable Budget budget, Goal fallback) {
        Double rate = hurdle == null ? null : OptionText.share("hurdle", hurdle);
        // Whoever computes checks the name, and that may be a server with objectives of its own.
        return Goal.fromUncheckedOptions(objective, rate, budget, fallback);
    }
}

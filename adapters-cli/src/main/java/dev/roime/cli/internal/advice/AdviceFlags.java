package dev.roime.cli.internal.advice;

import dev.roime.application.advice.AdviceOptions;
import dev.roime.application.fit.FitRequest;
import dev.roime.application.result.Goal;
import dev.roime.cli.internal.base.FitFlags;
import dev.roime.cli.internal.base.ItemFlags;
import dev.roime.cli.internal.base.OutputOptions;
import dev.roime.cli.internal.base.PlanGoalOptions;
import dev.roime.cli.internal.base.SalesOptions;
import dev.roime.cli.internal.base.Session;
import dev.roime.domain.notice.Notice;
import dev.roime.formats.input.ReadOptions;
import dev.roime.formats.option.ItemText;
import dev.roime.formats.option.OptionText;
import dev.roime.formats.sales.SalesInput;
import dev.roime.formats.sales.SalesReader;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The files and options that advice is made from. */
public final class AdviceFlags {
    @Mixin
    private final SalesOptions sales = new SalesOptions();

    @Option(
            names = "--margin",
            paramLabel = "SHARE",
            description = "For items without a cost, such as 40%% of the price")
    private @Nullable String margin;

    @Option(
            names = "--min-chance",
            paramLabel = "SHARE",
            description = "A price stays unless a new one is this likely to gain; 60%%")
    private @Nullable String minChance;

    @Option(
            names = "--label-cost",
            paramLabel = "X",
            description = "What it costs to change one price; a tenth of the order cost")
    private @Nullable String labelCost;

    @Mixin
    private final PlanGoalOptions goal = new PlanGoalOptions();

    @Mixin
    private final FitFlags fit = new FitFlags();

    @Mixin
    private final ItemFlags fields = new ItemFlags();

    public AdviceOptions.Builder options() {
        AdviceOptions.Builder options = AdviceOptions.builder()
                .goal(goal.goal(Goal.PROFIT))
                .fit(fit.applyTo(FitRequest.POOLED))
                .defaults(ItemText.defaults(fields.given()));
        Optional.ofNullable(margin).ifPresent(text -> options.margin(OptionText.share("margin", text)));
        Optional.ofNullable(minChance).ifPresent(text -> options.minChance(OptionText.share("min_chance", text)));
        Optional.ofNullable(labelCost).ifPresent(text -> options.labelCost(OptionText.number("label_cost", text)));
        return options;
    }

    String salesName() {
        return sales.name();
    }

    void check(OutputOptions output) {
        sales.check(output);
    }

    SalesInput read(Session session, Consumer<Notice> notices) {
        return sales.read(session, reader(), readOptions(), notices);
    }

    public SalesOptions sales() {
        return sales;
    }

    public SalesReader reader() {
        return sales.reader().refusingUnclearTax().build();
    }

    public ReadOptions.Builder readOptions() {
        ReadOptions.Builder reading = sales.readOptions();
        fields.given().forEach(reading::defaultValue);
        return reading;
    }
}

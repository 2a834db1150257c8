package dev.roime.cli.internal.item;

import dev.roime.application.analysis.AnalyzeItem;
import dev.roime.application.analysis.SweepAnswer;
import dev.roime.application.analysis.SweepRequest;
import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.result.Goal;
import dev.roime.cli.internal.base.Action;
import dev.roime.cli.internal.base.ExitStatus;
import dev.roime.cli.internal.base.GoalOptions;
import dev.roime.cli.internal.base.ItemOptions;
import dev.roime.cli.internal.base.OutputOptions;
import dev.roime.cli.internal.base.Session;
import dev.roime.cli.internal.text.Figures;
import dev.roime.domain.item.Period;
import dev.roime.formats.html.HtmlReport;
import dev.roime.formats.option.ItemText;
import dev.roime.formats.option.OptionText;
import dev.roime.formats.output.Reports;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code roime sweep}. */
@Command(
        name = "sweep",
        header = "Follow the best policy as one input varies.",
        description =
                "A field runs from half to one and a half times its value, unless --from and --to say otherwise. Varying the price gives the best policy at each fixed price.",
        footer = {
            "  roime sweep " + Example.FIRST_LINE,
            Example.SECOND_LINE + " \\",
            "    --vary price --from 25 --to 60 --steps 8"
        })
public final class SweepCommand implements Action {
    @Option(
            names = "--vary",
            paramLabel = "NAME",
            required = true,
            description = "A numeric field, such as unit_cost or price")
    private String vary = "";

    @Option(names = "--from", paramLabel = "X", description = "The first value")
    private @Nullable String from;

    @Option(names = "--to", paramLabel = "X", description = "The last value")
    private @Nullable String to;

    @Option(names = "--steps", paramLabel = "N", description = "The number of values; 21 by default")
    private @Nullable Integer steps;

    @Mixin
    private final GoalOptions goalOptions = new GoalOptions();

    @Mixin
    private final OutputOptions output = new OutputOptions();

    @Mixin
    private final ItemOptions itemOptions = new ItemOptions();

    @Override
    public ExitStatus run(Session session) {
        Goal goal = goalOptions.goal(Goal.BOTH);
        ItemDescription item = itemOptions.item(session);
        SweepRequest request = request(item);
        SweepAnswer sweep = session.port(AnalyzeItem.class).sweep(item, goal, request);
        output.write(
                session,
                () -> Reports.sweep(sweep),
                page -> StepsView.addSweep(page.paragraph(item.sku()), sweep, Figures.of(item)),
                out -> HtmlReport.sweep(item, sweep).writeTo(out));
        return ExitStatus.ANSWERED;
    }

    private SweepRequest request(ItemDescription item) {
        ItemField field = ItemText.field("vary", vary);
        Optional<Period> period = item.text(ItemField.PERIOD).map(Period::parse);
        return new SweepRequest(
                field,
                from == null ? OptionalDouble.empty() : OptionalDouble.of(OptionText.value(field, from, period)),
                to == null ? OptionalDouble.empty() : OptionalDouble.of(OptionText.value(field, to, period)),
                steps == null ? OptionalInt.empty() : OptionalInt.of(steps));
    }
}

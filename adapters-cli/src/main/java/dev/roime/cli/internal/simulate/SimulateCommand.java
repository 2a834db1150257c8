package dev.roime.cli.internal.simulate;

import dev.roime.application.catalog.CatalogEntry;
import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.catalog.ItemSource;
import dev.roime.application.result.Goal;
import dev.roime.application.simulate.SimulateRules;
import dev.roime.application.simulate.SimulationAnswer;
import dev.roime.application.simulate.SimulationRequest;
import dev.roime.cli.internal.base.Action;
import dev.roime.cli.internal.base.CatalogOptions;
import dev.roime.cli.internal.base.ExitStatus;
import dev.roime.cli.internal.base.OutputOptions;
import dev.roime.cli.internal.base.PlanGoalOptions;
import dev.roime.cli.internal.base.Session;
import dev.roime.domain.notice.Notice;
import dev.roime.domain.objective.Status;
import dev.roime.formats.html.HtmlReport;
import dev.roime.formats.option.OptionText;
import dev.roime.formats.output.SimulationReport;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code roime simulate}. */
@Command(
        name = "simulate",
        header = "Play a reorder rule against random customers, and show promised beside earned.",
        description =
                "Takes a catalogue, or one item as flags. The rule is the planned one, or your own, given by --price, --order-at and --lot-size. Sales are lost while the shelf is empty.",
        footer = {
            "  roime simulate examples/catalog.csv --objective profit --lead-time 3days -o simulation.html",
            "  roime simulate --c 20 --K 30 --h 0.5 --lambda 10 --alpha 0.06 --beta 0 --lead-time 2 \\",
            "    --price 40 --order-at 3 --lot-size 12"
        })
public final class SimulateCommand implements Action {
    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "A CSV, TSV, XLSX or JSON file; - for standard input")
    private @Nullable String file;

    @Option(
            names = "--order-at",
            paramLabel = "N",
            description = "Your own rule: order when stock on hand and on order falls to this")
    private @Nullable String orderAt;

    @Option(names = "--lot-size", paramLabel = "N", description = "Your own rule: the units in one order")
    private @Nullable String lotSize;

    @Option(
            names = "--periods",
            paramLabel = "N",
            description = "The length of each run; by default, enough for a small standard error")
    private @Nullable String periods;

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same run; 1 by default")
    private long seed = 1;

    @Mixin
    private final PlanGoalOptions goalOptions = new PlanGoalOptions();

    @Mixin
    private final OutputOptions output = new OutputOptions();

    @Mixin
    private final CatalogOptions catalog = new CatalogOptions();

    @Override
    public ExitStatus run(Session session) {
        boolean oneItem = file == null
                && catalog.scenario().isEmpty()
                && !catalog.flagsAsItem().fields().isEmpty();
        SimulationRequest request = SimulationRequest.of(goalOptions.goal(oneItem ? Goal.BOTH : Goal.ROIME))
                .withRule(number("order_at", orderAt), number("lot_size", lotSize))
                .withPeriods(number("periods", periods))
                .withSeed(seed);
        output.check(file);
        List<Notice> notices = new CopyOnWriteArrayList<>();
        Consumer<Notice> reader = session::notice;
        Function<ItemSource, SimulationAnswer> simulate =
                items -> session.port(SimulateRules.class).simulate(items, request, session.progress());
        SimulationAnswer answer = oneItem
                ? simulate.apply(flagsAsSource())
                : catalog.read(session, file, goalOptions, reader.andThen(notices::add), simulate);
        answer.details().forEach(session::notice);
        output.write(
                session,
                () -> SimulationReport.codec().report(answer).withEarlier(notices),
                page -> SimulationView.addTo(page, answer),
                out -> HtmlReport.simulate(title(), answer).writeTo(out));
        return answer.rules().stream().anyMatch(rule -> rule.status() == Status.INVALID)
                ? ExitStatus.SOME_ROWS_INVALID
                : ExitStatus.ANSWERED;
    }

    /** A fault in the flags is a wrong command, not a bad row. */
    private ItemSource flagsAsSource() {
        ItemDescription item = catalog.flagsAsItem();
        return ItemSource.of(List.of(new CatalogEntry.Valid(item, item.toItem())));
    }

    private String title() {
        if (file == null || file.equals("-")) {
            return catalog.scenario().orElse("Reorder rules");
        }
        return String.valueOf(Path.of(file).getFileName());
    }

    private static OptionalDouble number(String name, @Nullable String text) {
        return text == null ? OptionalDouble.empty() : OptionalDouble.of(OptionText.number(name, text));
    }
}

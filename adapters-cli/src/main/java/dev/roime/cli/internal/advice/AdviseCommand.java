package dev.roime.cli.internal.advice;

import dev.roime.application.RoimeException;
import dev.roime.application.advice.Advice;
import dev.roime.application.advice.AdviceOptions;
import dev.roime.application.advice.AdviseShop;
import dev.roime.application.scenario.ManageScenarios;
import dev.roime.application.scenario.SaveRequest;
import dev.roime.cli.internal.base.Action;
import dev.roime.cli.internal.base.ExitStatus;
import dev.roime.cli.internal.base.OutputOptions;
import dev.roime.cli.internal.base.Session;
import dev.roime.domain.notice.Notice;
import dev.roime.formats.html.HtmlReport;
import dev.roime.formats.output.AdviceReport;
import dev.roime.formats.output.Report;
import dev.roime.formats.sales.SalesInput;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code roime advise}. */
@Command(
        name = "advise",
        header = "Say which prices to change and what to order, from a shop's sales.",
        description = "Reads the sales, fits all items together and seeks the most profit within safe limits. It needs"
                + " unit costs or --margin, and --order-cost; it lists whatever else it assumes. An item flag gives the"
                + " value for every item that the product list leaves without one.",
        footer = {
            "  roime advise examples/orders.csv --products examples/products.csv --order-cost 20",
            "  roime advise examples/orders.csv --margin 40%% --order-cost 20 --lead-time 7days -o advice.xlsx"
        })
public final class AdviseCommand implements Action {
    @Mixin
    private final AdviceFlags flags = new AdviceFlags();

    @Option(
            names = "--save",
            paramLabel = "NAME",
            description = "Also keep the advice as this scenario's next revision")
    private @Nullable String scenario;

    @Option(names = "--note", paramLabel = "TEXT", description = "With --save, why this revision was made")
    private String note = "";

    @Mixin
    private final OutputOptions output = new OutputOptions();

    @Override
    public ExitStatus run(Session session) {
        AdviceOptions options = flags.options().build();
        Optional<SaveRequest> saving = saving(options);
        flags.check(output);
        List<Notice> onTheFiles = new ArrayList<>();
        SalesInput input = flags.read(session, onTheFiles::add);
        Advice advice = session.port(AdviseShop.class).advise(input.sales(), options, session.progress());
        AdviceView view = new AdviceView(advice);
        Supplier<Report> report = () -> AdviceReport.codec().report(advice).withEarlier(onTheFiles);
        output.write(
                session,
                report,
                view::show,
                out -> HtmlReport.advice(flags.salesName(), LocalDate.now(ZoneId.systemDefault()), report.get())
                        .writeTo(out));
        if (!output.showsTable()) {
            view.inLines().forEach(session::notice);
        }
        // Last, so that a store that fails loses none of the work.
        saving.map(request -> session.port(ManageScenarios.class)
                        .save(
                                request,
                                Advice.of(advice.items(), advice.summary().after(onTheFiles))))
                .ifPresent(saved -> session.notice("Saved " + saved.revision().ref() + "."));
        return input.unreadableRows() > 0 || advice.hasInvalidValues()
                ? ExitStatus.SOME_ROWS_INVALID
                : ExitStatus.ANSWERED;
    }

    private Optional<SaveRequest> saving(AdviceOptions options) {
        if (scenario == null && !note.isEmpty()) {
            throw RoimeException.invalidInput("--note belongs to a scenario. Add --save NAME.");
        }
        return Optional.ofNullable(scenario).map(name -> SaveRequest.of(name, options.goal(), note));
    }
}

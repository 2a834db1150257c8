package dev.roime.cli.internal.scenario;

import dev.roime.application.RoimeException;
import dev.roime.application.advice.Advice;
import dev.roime.application.catalog.CatalogEntry;
import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.catalog.ItemSource;
import dev.roime.application.scenario.ManageScenarios;
import dev.roime.application.scenario.Revision;
import dev.roime.application.scenario.SaveRequest;
import dev.roime.application.scenario.Saved;
import dev.roime.cli.internal.base.Action;
import dev.roime.cli.internal.base.CatalogOptions;
import dev.roime.cli.internal.base.ExitStatus;
import dev.roime.cli.internal.base.FileOptions;
import dev.roime.cli.internal.base.OutputOptions;
import dev.roime.cli.internal.base.PlanGoalOptions;
import dev.roime.cli.internal.base.Session;
import dev.roime.cli.internal.text.PlanView;
import dev.roime.domain.objective.Status;
import dev.roime.formats.input.InputFile;
import dev.roime.formats.output.AdviceReport;
import dev.roime.formats.output.ScenarioReports;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code roime scenario save}. */
@Command(
        name = "save",
        header = "Plan a catalogue or one item, and keep it as a scenario's next revision.",
        description =
                "Takes the options of plan. Without a file or --scenario, the item flags describe one item. The JSON of advise is saved as it is.",
        footer = {
            "  roime scenario save spring examples/catalog.csv --note \"First draft\"",
            "  roime scenario save spring --scenario spring --objective profit"
        })
final class SaveCommand implements Action {
    private static final int PROBLEMS_TOLD = 5;

    @Parameters(index = "0", paramLabel = "NAME", description = "The scenario's name")
    private String name = "";

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "FILE",
            description = "A CSV, TSV, XLSX or JSON file; - for standard input")
    private @Nullable String file;

    @Option(names = "--note", paramLabel = "TEXT", description = "Why this revision was made")
    private String note = "";

    @Mixin
    private final PlanGoalOptions goalOptions = new PlanGoalOptions();

    @Mixin
    private final OutputOptions output = new OutputOptions();

    @Mixin
    private final CatalogOptions catalog = new CatalogOptions();

    @Override
    public ExitStatus run(Session session) {
        SaveRequest request = SaveRequest.of(name, goalOptions.goal(), note);
        output.check(file);
        ManageScenarios scenarios = session.port(ManageScenarios.class);
        Saved saved = save(request, scenarios, session);

        Revision revision = saved.revision();
        session.notice("Saved " + revision.ref() + ". " + PlanView.counts(revision.summary()));
        output.write(
                session,
                () -> ScenarioReports.saved().report(saved),
                page -> page.table(RevisionView.table(List.of(revision))));
        revision.summary().details().forEach(session::notice);
        if (revision.advice().isPresent() || revision.summary().count(Status.INVALID) == 0) {
            return ExitStatus.ANSWERED;
        }
        session.notice("Some rows are invalid. They were saved too, each with its reason.");
        scenarios.show(revision.ref()).items().stream()
                .map(item -> item.results().get(0).outcome())
                .filter(outcome -> outcome.status() == Status.INVALID)
                .limit(PROBLEMS_TOLD)
                .forEach(outcome -> session.notice("  " + outcome.message()));
        return ExitStatus.SOME_ROWS_INVALID;
    }

    private Saved save(SaveRequest request, ManageScenarios scenarios, Session session) {
        Function<ItemSource, Saved> plan = items -> scenarios.save(request, items, session.progress());
        if (catalog.scenario().isPresent()) {
            return catalog.read(session, file, goalOptions, session::notice, plan);
        }
        if (file == null) {
            return plan.apply(oneItem());
        }
        try (InputFile input = FileOptions.open(session, file)) {
            return AdviceReport.isAdvice(input)
                    ? saveAdvice(input, scenarios)
                    : catalog.read(input, session::notice, plan);
        }
    }

    private Saved saveAdvice(InputFile input, ManageScenarios scenarios) {
        if (catalog.hasItemFlags()) {
            throw RoimeException.invalidInput(input.name()
                    + " is advice, which is saved as it is. Leave out the item flags, or give them to advise.");
        }
        Advice advice = AdviceReport.read(input, AdviceReport.codec());
        return scenarios.save(SaveRequest.of(name, goalOptions.goal(AdviceReport.goal(advice)), note), advice);
    }

    /** As with {@code solve}, a bad item is a wrong call and not an invalid row. */
    private ItemSource oneItem() {
        ItemDescription item = catalog.flagsAsItem();
        if (item.equals(ItemDescription.empty())) {
            throw RoimeException.invalidInput(
                    "There is nothing to save. After the name, give a file, --scenario NAME or the flags of one item.");
        }
        return ItemSource.of(List.of(new CatalogEntry.Valid(item, item.toItem())));
    }
}

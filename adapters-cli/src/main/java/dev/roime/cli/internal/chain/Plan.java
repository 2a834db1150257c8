package dev.roime.cli.internal.chain;

import dev.roime.application.ChainAnswer;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.plan.PlanService;
import dev.roime.application.plan.PlanSummary;
import dev.roime.application.plan.PlanTally;
import dev.roime.application.plan.PlannedItem;
import dev.roime.application.result.Goal;
import dev.roime.cli.host.ChainResult;
import dev.roime.cli.internal.base.FileOptions;
import dev.roime.cli.internal.base.ItemFlags;
import dev.roime.cli.internal.base.PlanGoalOptions;
import dev.roime.cli.internal.text.PlanView;
import dev.roime.domain.catalog.CatalogObjective;
import dev.roime.domain.objective.Status;
import dev.roime.formats.catalog.SplitCatalog;
import dev.roime.formats.input.ReadOptions;
import dev.roime.formats.input.SplitTable;
import dev.roime.formats.output.PlanReport;
import dev.roime.formats.output.SplitReport;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "plan", header = "Find the best price and order policy for every item of a catalogue.")
final class Plan extends ChainCommand {
    @Parameters(index = "0", paramLabel = "FILE", description = "The catalogue")
    private String file = "";

    @Mixin
    private final PlanGoalOptions goalOptions = new PlanGoalOptions();

    @Mixin
    private final FileOptions fileOptions = new FileOptions();

    @Mixin
    private final ItemFlags flags = new ItemFlags();

    @Override
    public String input() {
        return file;
    }

    @Override
    public Optional<String> products() {
        return Optional.empty();
    }

    @Override
    public ReadOptions.Builder readOptions() {
        ReadOptions.Builder options = fileOptions.readOptions();
        flags.given().forEach(options::defaultValue);
        return options;
    }

    @Override
    public ChainResult answer(SplitTable table, Optional<SplitTable> products, Consumer<String> messages) {
        Goal goal = goalOptions.goal();
        PlanSummary nothing = PlanTally.of(goal.catalogObjectives().stream()
                        .map(CatalogObjective::name)
                        .toList())
                .summary();
        SplitCatalog catalog = SplitCatalog.read(table, reading(messages));
        Set<ItemField> fields = catalog.fields();
        ChainAnswer<PlannedItem, PlanSummary> answer = catalog.isEmpty()
                ? new ChainAnswer<>(catalog.entries().map(none -> List.of()), nothing)
                : new PlanService(CALLER).plan(catalog.entries(), fields, goal);
        PlanSummary summary = answer.summary();
        tell(summary.details(), messages);
        messages.accept(PlanView.counts(summary));
        PlanView.totalsInLines(summary).forEach(messages);
        SplitReport report = SplitReport.withFixedColumns(
                answer.rows(),
                items -> PlanReport.forFields(fields).whole(items, nothing, List.of()),
                item -> item.results().size());
        return new ChainResult(report, told(), summary.totals(), summary.count(Status.INVALID) > 0);
    }
}

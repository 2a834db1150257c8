package dev.roime.cli.internal.plan;

import dev.roime.application.plan.PlanCatalog;
import dev.roime.application.result.Goal;
import dev.roime.cli.internal.base.Action;
import dev.roime.cli.internal.base.CatalogOptions;
import dev.roime.cli.internal.base.ExitStatus;
import dev.roime.cli.internal.base.OutputOptions;
import dev.roime.cli.internal.base.PlanGoalOptions;
import dev.roime.cli.internal.base.PlanRun;
import dev.roime.cli.internal.base.Session;
import dev.roime.domain.notice.Notice;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code roime plan}. */
@Command(
        name = "plan",
        header = "Find the best price and order policy for every item of a catalogue.",
        description =
                "Seeks the best return unless told otherwise. A bad row gets the status invalid and stops no other."
                        + " An item flag gives the value for a missing column or an empty cell.",
        footer = {
            "  roime plan examples/catalog.csv",
            "  roime plan examples/catalog.csv --objective both -o plan.xlsx",
            "  roime plan examples/catalog.csv --budget 2000"
        })
public final class PlanCommand implements Action {
    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "A CSV, TSV, XLSX or JSON file; - for standard input")
    private @Nullable String file;

    @Mixin
    private final PlanGoalOptions goalOptions = new PlanGoalOptions();

    @Mixin
    private final OutputOptions output = new OutputOptions();

    @Mixin
    private final CatalogOptions catalog = new CatalogOptions();

    @Override
    public ExitStatus run(Session session) {
        Goal goal = goalOptions.goal();
        output.check(file);
        // Told at once: a misspelt column can be the reason why the run then fails.
        List<Notice> notices = new CopyOnWriteArrayList<>();
        Consumer<Notice> reader = session::notice;
        return catalog.read(session, file, goalOptions, reader.andThen(notices::add), items -> {
            PlanCatalog planner = session.port(PlanCatalog.class);
            return output.write(
                    session,
                    new PlanRun(
                            title(),
                            items.fields(),
                            sink -> planner.plan(items, goal, sink, session.progress()),
                            () -> notices));
        });
    }

    private String title() {
        if (file == null || file.equals("-")) {
            return catalog.scenario().orElse("Catalogue");
        }
        return String.valueOf(Path.of(file).getFileName());
    }
}

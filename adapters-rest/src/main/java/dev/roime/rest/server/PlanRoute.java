package dev.roime.rest.server;

import dev.roime.application.Progress;
import dev.roime.application.plan.PlanCatalog;
import dev.roime.application.plan.PlanSummary;
import dev.roime.application.result.Goal;
import dev.roime.formats.output.OutputFormat;
import dev.roime.formats.output.PlanReport;
import dev.roime.formats.output.PlanWriter;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import java.util.Set;

/** Plans a catalogue, and sends each batch of results as soon as it is ready. */
final class PlanRoute implements Handler {
    private static final String WITH_ITEMS = "with_items";
    private static final Set<String> OPTIONS = Options.names(Options.GOAL, Answers.FORMAT, WITH_ITEMS);

    private final PlanCatalog planner;

    PlanRoute(PlanCatalog planner) {
        this.planner = planner;
    }

    @Override
    public void handle(Context ctx) {
        CatalogBody.read(ctx, OPTIONS, CatalogBody.Answering.AS_ITEMS_ARE_READ, body -> {
            Goal goal = body.options().goal(Goal.ROIME);
            OutputFormat format = Answers.format(ctx, body.options());
            PlanReport plain = PlanReport.forFields(body.items().fields());
            PlanReport layout = body.options().isOn(WITH_ITEMS) ? plain.withItems() : plain;
            NoticeHeaders.add(ctx, body.notices());
            Answers.stream(ctx, format, "plan", out -> {
                PlanWriter writer = layout.writer(format, out);
                PlanSummary summary = planner.plan(body.items(), goal, writer, Progress.NONE);
                writer.finish(summary, body.notices());
            });
        });
    }
}

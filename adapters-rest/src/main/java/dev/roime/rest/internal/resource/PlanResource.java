package dev.roime.rest.internal.resource;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.roime.application.Progress;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.catalog.ItemSource;
import dev.roime.application.plan.PlanCatalog;
import dev.roime.application.plan.PlanSummary;
import dev.roime.application.result.Goal;
import dev.roime.formats.output.OutputFormat;
import dev.roime.formats.output.PlanReport;
import dev.roime.formats.output.PlanWriter;
import dev.roime.rest.internal.GoalOptions;
import dev.roime.rest.internal.Remedies;
import dev.roime.rest.internal.batch.Frames;
import dev.roime.rest.internal.batch.PlanFrames;
import dev.roime.rest.internal.call.Transport;
import dev.roime.rest.internal.route.Answers;
import dev.roime.rest.internal.route.Exchange;
import dev.roime.rest.internal.route.NoticeHeaders;
import dev.roime.rest.internal.route.Route;
import io.javalin.http.HandlerType;
import java.util.List;

/** Plans a catalogue, and sends each batch of results as soon as it is ready. */
final class PlanResource implements Resource<PlanCatalog> {
    static final String PATH = "/v1/plan";

    record PlanRequest(@JsonUnwrapped GoalOptions goal, boolean withItems) {}

    @Override
    public Class<PlanCatalog> port() {
        return PlanCatalog.class;
    }

    @Override
    public List<Route> routes(PlanCatalog planner) {
        return List.of(Route.of(HandlerType.POST, PATH, exchange -> plan(planner, exchange)));
    }

    @Override
    public PlanCatalog remote(Transport transport) {
        return new RemotePlanner(transport);
    }

    private static void plan(PlanCatalog planner, Exchange exchange) {
        PlanRequest request = exchange.receiveCatalog(PlanRequest.class, Answers.FORMAT);
        Goal goal = request.goal().toGoal(Goal.ROIME);
        OutputFormat format = exchange.format();
        exchange.checkItems();
        NoticeHeaders.add(
                exchange.http(),
                exchange.notices().stream().map(Remedies::worded).toList());
        ItemSource items = exchange.items();
        if (goal.budget().isPresent() || items.fields().contains(ItemField.DIVERSION)) {
            // Items that share a budget or their customers are planned together.
            exchange.reserveCatalog(Integer.MAX_VALUE);
        }
        if (Frames.MEDIA_TYPE.equals(exchange.http().contentType())) {
            Answers.stream(
                    exchange.http().contentType(Frames.MEDIA_TYPE),
                    out -> PlanFrames.write(sink -> planner.plan(items, goal, sink, Progress.NONE), out));
            return;
        }
        PlanReport plain = PlanReport.forFields(items.fields());
        PlanReport layout = request.withItems() ? plain.withItems() : plain;
        Answers.stream(exchange.http(), format, "plan", out -> {
            PlanWriter writer = layout.writer(format, out);
            PlanSummary summary = planner.plan(items, goal, writer, Progress.NONE);
            writer.finish(summary.after(exchange.notices()), List.of());
        });
    }
}

package dev.roime.rest.server;

import dev.roime.application.analysis.AnalyzeItem;
import dev.roime.application.analysis.SweepRequest;
import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.result.Goal;
import dev.roime.application.solve.SolveItem;
import dev.roime.domain.InvalidValueException;
import dev.roime.domain.item.Period;
import dev.roime.domain.policy.Policy;
import dev.roime.formats.catalog.ItemJson;
import dev.roime.formats.option.ItemText;
import dev.roime.formats.option.OptionText;
import dev.roime.formats.output.Report;
import dev.roime.formats.output.Reports;
import dev.roime.rest.internal.Json;
import io.javalin.http.Handler;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;

/** The questions about one item. */
final class ItemRoutes {
    /** Enough for any chart, so that the page is never told to come back. */
    private static final int LIGHT_STEPS = 500;

    private final SolveItem solver;
    private final AnalyzeItem analyst;
    private final HeavyWork heavyWork;

    ItemRoutes(SolveItem solver, AnalyzeItem analyst, HeavyWork heavyWork) {
        this.solver = solver;
        this.analyst = analyst;
        this.heavyWork = heavyWork;
    }

    List<Route> routes() {
        return List.of(
                route("solve", Options.names(Options.GOAL, "explain"), this::solve),
                route("evaluate", Set.of("price", "order_level", "reorder_point", "lot_size"), this::evaluate),
                route(
                        "sensitivity",
                        Options.names(Options.GOAL),
                        (item, options) -> Reports.sensitivity(analyst.sensitivity(item, options.goal(Goal.BOTH)))),
                route("thresholds", Set.of(), (item, options) -> Reports.thresholds(analyst.thresholds(item))),
                route("sweep", Options.names(Options.GOAL, "vary", "from", "to", "steps"), this::sweep),
                route(
                        "frontier",
                        Set.of("steps"),
                        (item, options) -> Reports.frontier(analyst.frontier(item, options.whole("steps")))));
    }

    private Route route(String command, Set<String> known, BiFunction<ItemDescription, Options, Report> question) {
        return Route.post("/v1/" + command, ctx -> {
            Options options = Options.ofQuery(ctx, known);
            ItemDescription item = JsonBody.read(
                    RequestBody.json(ctx), "item", parser -> ItemJson.read(Json.flatObject("item", parser)), options);
            Handler answer = same -> Answers.send(same, question.apply(item, options));
            (options.whole("steps").orElse(0) > LIGHT_STEPS ? heavyWork.bound(answer) : answer).handle(ctx);
        });
    }

    private Report solve(ItemDescription item, Options options) {
        return Reports.solve(solver.solve(item, options.goal(Goal.BOTH)), options.isOn("explain"));
    }

    private Report evaluate(ItemDescription item, Options options) {
        double price = options.number("price")
                .orElseThrow(() -> missing("price", "Give the selling price to evaluate, beside the item."));
        double orderLevel = options.number("order_level")
                .orElseThrow(() -> missing("order_level", "Give the stock just after a delivery."));
        double reorderPoint = options.number("reorder_point").orElse(0);
        double lotSize = options.number("lot_size").orElse(orderLevel - reorderPoint);
        return Reports.evaluate(solver.evaluate(item, new Policy(price, orderLevel, reorderPoint, lotSize)));
    }

    private Report sweep(ItemDescription item, Options options) {
        String name = options.text("vary")
                .orElseThrow(() -> missing("vary", "Name the field to vary, such as unit_cost or price."));
        ItemField field = ItemText.field("vary", name);
        ToDoubleFunction<String> value = text ->
                OptionText.value(field, text, item.text(ItemField.PERIOD).map(Period::parse));
        SweepRequest request = new SweepRequest(
                field, options.number("from", value), options.number("to", value), options.whole("steps"));
        return Reports.sweep(analyst.sweep(item, options.goal(Goal.BOTH), request));
    }

    private static InvalidValueException missing(String key, String remedy) {
        return new InvalidValueException(key, "is missing. " + remedy);
    }
}

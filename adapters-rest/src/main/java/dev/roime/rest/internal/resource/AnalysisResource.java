package dev.roime.rest.internal.resource;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.roime.application.analysis.AnalyzeItem;
import dev.roime.application.analysis.Step;
import dev.roime.application.analysis.Study;
import dev.roime.application.analysis.SweepAnswer;
import dev.roime.application.analysis.SweepRequest;
import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.result.Goal;
import dev.roime.domain.analysis.Sensitivity;
import dev.roime.domain.analysis.Thresholds;
import dev.roime.domain.item.Period;
import dev.roime.formats.option.ItemText;
import dev.roime.formats.option.OptionText;
import dev.roime.formats.output.ItemAnswers;
import dev.roime.rest.internal.Amount;
import dev.roime.rest.internal.Endpoint;
import dev.roime.rest.internal.GoalOptions;
import dev.roime.rest.internal.call.Transport;
import dev.roime.rest.internal.route.Exchange;
import dev.roime.rest.internal.route.Route;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;

/** The analyses of one item. */
final class AnalysisResource implements Resource<AnalyzeItem> {
    /** Enough for any chart, so that the page is never told to come back. */
    private static final int LIGHT_STEPS = 500;

    private static final Endpoint<SensitivityRequest, Sensitivity> SENSITIVITY = Endpoint.ofItem(
            "sensitivity",
            "How each figure responds to each parameter",
            SensitivityRequest.class,
            ItemAnswers.sensitivity());
    private static final Endpoint<ThresholdsRequest, Thresholds> THRESHOLDS = Endpoint.ofItem(
            "thresholds", "Where the item breaks even", ThresholdsRequest.class, ItemAnswers.thresholds());
    private static final Endpoint<SweepOptions, SweepAnswer> SWEEP =
            Endpoint.ofItem("sweep", "The best policies as one field varies", SweepOptions.class, ItemAnswers.sweep());
    private static final Endpoint<FrontierRequest, List<Step>> FRONTIER = Endpoint.ofItem(
            "frontier",
            "The best policies from most profit to best return",
            FrontierRequest.class,
            ItemAnswers.frontier());

    private static final Endpoint<SensitivityRequest, Study> STUDY = Endpoint.ofItem(
            "study",
            "Every analysis that the item's charts need; null where one does not apply",
            SensitivityRequest.class,
            ItemAnswers.study());

    private record SensitivityRequest(
            ItemDescription item, @JsonUnwrapped GoalOptions goal) {}

    private record ThresholdsRequest(ItemDescription item) {}

    private record SweepOptions(
            ItemDescription item,
            @JsonUnwrapped GoalOptions goal,

            @JsonPropertyDescription("The numeric field to vary, such as unit_cost or price")
            String vary,

            Optional<Amount> from,
            Optional<Amount> to,
            @JsonPropertyDescription("At most 10,000") OptionalInt steps) {
        SweepRequest toRequest() {
            ItemField field = ItemText.field("vary", vary);
            ToDoubleFunction<String> value = text ->
                    OptionText.value(field, text, item.text(ItemField.PERIOD).map(Period::parse));
            return new SweepRequest(field, Amount.read(from, value), Amount.read(to, value), steps);
        }
    }

    private record FrontierRequest(
            ItemDescription item,
            @JsonPropertyDescription("At most 10,000") OptionalInt steps) {}

    @Override
    public Class<AnalyzeItem> port() {
        return AnalyzeItem.class;
    }

    @Override
    public List<Route> routes(AnalyzeItem analyst) {
        return List.of(
                Route.of(
                        SENSITIVITY,
                        (request, exchange) -> analyst.sensitivity(
                                request.item(), request.goal().toGoal(Goal.BOTH))),
                Route.of(
                        STUDY,
                        (request, exchange) ->
                                Study.of(request.item(), request.goal().toGoal(Goal.BOTH), analyst)),
                Route.of(THRESHOLDS, (request, exchange) -> analyst.thresholds(request.item())),
                Route.of(SWEEP, (request, exchange) -> {
                    admit(request.steps(), exchange);
                    return analyst.sweep(request.item(), request.goal().toGoal(Goal.BOTH), request.toRequest());
                }),
                Route.of(FRONTIER, (request, exchange) -> {
                    admit(request.steps(), exchange);
                    return analyst.frontier(request.item(), request.steps());
                }));
    }

    @Override
    public AnalyzeItem remote(Transport transport) {
        return new AnalyzeItem() {
            @Override
            public Sensitivity sensitivity(ItemDescription item, Goal goal) {
                return transport.ask(SENSITIVITY, new SensitivityRequest(item, GoalOptions.of(goal)));
            }

            @Override
            public Thresholds thresholds(ItemDescription item) {
                return transport.ask(THRESHOLDS, new ThresholdsRequest(item));
            }

            @Override
            public SweepAnswer sweep(ItemDescription item, Goal goal, SweepRequest request) {
                return transport.ask(
                        SWEEP,
                        new SweepOptions(
                                item,
                                GoalOptions.of(goal),
                                request.field().key(),
                                Amount.of(request.from()),
                                Amount.of(request.to()),
                                request.steps()));
            }

            @Override
            public List<Step> frontier(ItemDescription item, OptionalInt steps) {
                return transport.ask(FRONTIER, new FrontierRequest(item, steps));
            }
        };
    }

    private static void admit(OptionalInt steps, Exchange exchange) {
        if (steps.orElse(0) > LIGHT_STEPS) {
            exchange.admit();
        }
    }
}

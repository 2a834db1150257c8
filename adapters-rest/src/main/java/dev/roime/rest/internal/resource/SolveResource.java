package dev.roime.rest.internal.resource;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.result.Goal;
import dev.roime.application.solve.Appraisal;
import dev.roime.application.solve.Solution;
import dev.roime.application.solve.SolveItem;
import dev.roime.domain.policy.Policy;
import dev.roime.formats.output.ItemAnswers;
import dev.roime.formats.output.Reports;
import dev.roime.rest.internal.Endpoint;
import dev.roime.rest.internal.GoalOptions;
import dev.roime.rest.internal.call.Transport;
import dev.roime.rest.internal.route.Route;
import java.util.List;
import java.util.OptionalDouble;

/** Solving and evaluating one item. */
final class SolveResource implements Resource<SolveItem> {
    private static final Endpoint<SolveRequest, Solution> SOLVE =
            Endpoint.ofItem("solve", "The best price and order policy", SolveRequest.class, ItemAnswers.solve());
    private static final Endpoint<EvaluateRequest, Appraisal> EVALUATE = Endpoint.ofItem(
            "evaluate",
            "A policy's figures, and what it loses against each optimum",
            EvaluateRequest.class,
            ItemAnswers.evaluate());

    private record SolveRequest(
            ItemDescription item,
            @JsonUnwrapped GoalOptions goal,
            @JsonPropertyDescription("Adds the explanation") boolean explain) {}

    private record EvaluateRequest(
            ItemDescription item,

            @JsonPropertyDescription("The selling price to evaluate, beside the item")
            double price,

            @JsonPropertyDescription("The stock just after a delivery")
            double orderLevel,

            @JsonPropertyDescription("0 by default") OptionalDouble reorderPoint,

            @JsonPropertyDescription("The order level less the reorder point, if subtracting would round it")
            OptionalDouble lotSize) {
        Policy policy() {
            double left = reorderPoint.orElse(0);
            return new Policy(price, orderLevel, left, lotSize.orElse(orderLevel - left));
        }
    }

    @Override
    public Class<SolveItem> port() {
        return SolveItem.class;
    }

    @Override
    public List<Route> routes(SolveItem solver) {
        return List.of(
                Route.answeringItself(SOLVE, (request, exchange) -> {
                    Solution solution =
                            solver.solve(request.item(), request.goal().toGoal(Goal.BOTH));
                    exchange.answer(SOLVE.name(), Reports.solve(solution, request.explain()));
                }),
                Route.of(EVALUATE, (request, exchange) -> solver.evaluate(request.item(), request.policy())));
    }

    @Override
    public SolveItem remote(Transport transport) {
        return new SolveItem() {
            @Override
            public Solution solve(ItemDescription item, Goal goal) {
                return transport.ask(SOLVE, new SolveRequest(item, GoalOptions.of(goal), true));
            }

            @Override
            public Appraisal evaluate(ItemDescription item, Policy policy) {
                return transport.ask(
                        EVALUATE,
                        new EvaluateRequest(
                                item,
                                policy.price(),
                                policy.orderLevel(),
                                OptionalDouble.of(policy.reorderPoint()),
                                OptionalDouble.of(policy.lotSize())));
            }
        };
    }
}

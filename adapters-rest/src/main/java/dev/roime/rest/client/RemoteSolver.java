package dev.roime.rest.client;

import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.result.Goal;
import dev.roime.application.solve.Appraisal;
import dev.roime.application.solve.Solution;
import dev.roime.application.solve.SolveItem;
import dev.roime.domain.policy.Policy;
import dev.roime.formats.internal.answer.GoalJson;
import dev.roime.formats.internal.answer.ReportReader;
import java.util.Map;

final class RemoteSolver implements SolveItem {
    private final Transport transport;

    RemoteSolver(Transport transport) {
        this.transport = transport;
    }

    @Override
    public Solution solve(ItemDescription item, Goal goal) {
        Map<String, Object> options = GoalJson.write(goal);
        options.put("explain", true);
        return transport.fetch(Requests.about(item, "/v1/solve", options), ReportReader::solve);
    }

    @Override
    public Appraisal evaluate(ItemDescription item, Policy policy) {
        Map<String, Object> options = Map.of(
                "price", policy.price(),
                "order_level", policy.orderLevel(),
                "reorder_point", policy.reorderPoint(),
                "lot_size", policy.lotSize());
        return transport.fetch(Requests.about(item, "/v1/evaluate", options), ReportReader::evaluate);
    }
}

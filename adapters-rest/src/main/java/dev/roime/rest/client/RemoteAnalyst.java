package dev.roime.rest.client;

import dev.roime.application.analysis.AnalyzeItem;
import dev.roime.application.analysis.Step;
import dev.roime.application.analysis.SweepAnswer;
import dev.roime.application.analysis.SweepRequest;
import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.result.Goal;
import dev.roime.domain.analysis.Sensitivity;
import dev.roime.domain.analysis.Thresholds;
import dev.roime.formats.internal.answer.GoalJson;
import dev.roime.formats.internal.answer.ReportReader;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

final class RemoteAnalyst implements AnalyzeItem {
    private final Transport transport;

    RemoteAnalyst(Transport transport) {
        this.transport = transport;
    }

    @Override
    public Sensitivity sensitivity(ItemDescription item, Goal goal) {
        return transport.fetch(
                Requests.about(item, "/v1/sensitivity", GoalJson.write(goal)), ReportReader::sensitivity);
    }

    @Override
    public Thresholds thresholds(ItemDescription item) {
        return transport.fetch(Requests.about(item, "/v1/thresholds", Map.of()), ReportReader::thresholds);
    }

    @Override
    public SweepAnswer sweep(ItemDescription item, Goal goal, SweepRequest request) {
        Map<String, Object> options = GoalJson.write(goal);
        options.put("vary", request.field().key());
        options.put("from", request.from());
        options.put("to", request.to());
        request.steps().ifPresent(steps -> options.put("steps", steps));
        return transport.fetch(Requests.about(item, "/v1/sweep", options), ReportReader::sweep);
    }

    @Override
    public List<Step> frontier(ItemDescription item, OptionalInt steps) {
        Map<String, Object> options = steps.isPresent() ? Map.of("steps", steps.getAsInt()) : Map.of();
        return transport.fetch(Requests.about(item, "/v1/frontier", options), ReportReader::frontier);
    }
}

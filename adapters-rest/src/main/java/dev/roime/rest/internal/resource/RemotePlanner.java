package dev.roime.rest.internal.resource;

import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.roime.application.Progress;
import dev.roime.application.catalog.CatalogEntry;
import dev.roime.application.catalog.ItemSource;
import dev.roime.application.plan.PlanCatalog;
import dev.roime.application.plan.PlanSummary;
import dev.roime.application.plan.PlannedItem;
import dev.roime.application.plan.ResultSink;
import dev.roime.application.result.Goal;
import dev.roime.application.result.Result;
import dev.roime.formats.json.Json;
import dev.roime.rest.internal.GoalOptions;
import dev.roime.rest.internal.ItemLines;
import dev.roime.rest.internal.Spool;
import dev.roime.rest.internal.Version;
import dev.roime.rest.internal.batch.CatalogFrames;
import dev.roime.rest.internal.batch.Frames;
import dev.roime.rest.internal.batch.PlanFrames;
import dev.roime.rest.internal.call.Call;
import dev.roime.rest.internal.call.Requests;
import dev.roime.rest.internal.call.Transport;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Plans in bounded memory: the catalogue goes to a temporary file, and is sent from there. A server of another version
 * gets JSON, and the file is then read again to pair each item with its results as they arrive.
 */
final class RemotePlanner implements PlanCatalog {
    private final Transport transport;

    RemotePlanner(Transport transport) {
        this.transport = transport;
    }

    @Override
    public PlanSummary plan(ItemSource items, Goal goal, ResultSink sink, Progress progress) {
        if (!transport.version().equals(Version.current())) {
            return planInJson(items, goal, sink, progress);
        }
        try (Spool sent = transport.spool(out -> CatalogFrames.write(items, out))) {
            Call call = Requests.withQuery(
                    Call.ask(PlanResource.PATH, Call.Body.of(Frames.MEDIA_TYPE, sent)), GoalOptions.of(goal));
            return transport.stream(call, body -> PlanFrames.read(body, sink, progress, transport));
        }
    }

    PlanSummary planInJson(ItemSource items, Goal goal, ResultSink sink, Progress progress) {
        ObjectNode options = Requests.options(new PlanResource.PlanRequest(GoalOptions.of(goal), false));
        try (Spool sent = transport.spool(out -> ItemLines.write(options, items, out))) {
            return transport.stream(Call.ask(PlanResource.PATH, Call.Body.of(ItemLines.MEDIA_TYPE, sent)), body -> {
                try (JsonParser answer = Json.parser(body)) {
                    expect(
                            answer,
                            answer.nextToken() == JsonToken.START_OBJECT
                                    && "results".equals(answer.nextFieldName())
                                    && answer.nextToken() == JsonToken.START_ARRAY);
                    readRows(
                            answer,
                            ItemLines.read(sent).items(),
                            goal.objectiveNames().size(),
                            sink,
                            progress);
                    return readSummary(answer, goal);
                }
            });
        }
    }

    private void readRows(JsonParser answer, ItemSource sent, int rowsPerItem, ResultSink sink, Progress progress)
            throws IOException {
        long finished = 0;
        for (Optional<ItemSource.Batch> batch = sent.nextBatch(); batch.isPresent(); batch = sent.nextBatch()) {
            List<PlannedItem> planned = new ArrayList<>();
            for (CatalogEntry entry : batch.get().entries()) {
                planned.add(new PlannedItem(entry, readResults(answer, rowsPerItem)));
            }
            sink.prepare(planned).run();
            finished += planned.size();
            progress.finished(finished);
        }
        expect(answer, answer.nextToken() == JsonToken.END_ARRAY);
    }

    private List<Result> readResults(JsonParser answer, int count) throws IOException {
        List<Result> results = new ArrayList<>(count);
        while (results.size() < count) {
            expect(answer, answer.nextToken() == JsonToken.START_OBJECT);
            results.add(transport.understand(() -> Json.read(answer, Result.class)));
        }
        return results;
    }

    private PlanSummary readSummary(JsonParser answer, Goal goal) throws IOException {
        ObjectNode rest = JsonNodeFactory.instance.objectNode();
        for (String key = answer.nextFieldName(); key != null; key = answer.nextFieldName()) {
            answer.nextToken();
            rest.set(key, Json.read(answer, JsonNode.class));
        }
        expect(answer, answer.nextToken() == null);
        if (rest.path("totals").has("profit_rate")) {
            // A server of release 0.1.0 does not name the one objective of its totals.
            rest.withObject("/totals").put("objective", goal.objectiveNames().get(0));
        }
        return transport.understand(() -> Json.read(rest, PlanSummary.class));
    }

    private static void expect(JsonParser answer, boolean asExpected) throws JsonParseException {
        if (!asExpected) {
            throw new JsonParseException(answer, "The answer is no plan of the items sent.");
        }
    }
}

package dev.roime.rest.client;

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
import dev.roime.formats.internal.answer.GoalJson;
import dev.roime.formats.internal.answer.ResultReader;
import dev.roime.formats.internal.json.JsonObject;
import dev.roime.rest.internal.ItemLines;
import dev.roime.rest.internal.Json;
import dev.roime.rest.internal.Spool;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Plans in bounded memory: the catalogue goes to a temporary file, is sent from there, and is read from there again to
 * pair each item with its results as they arrive.
 */
final class RemotePlanner implements PlanCatalog {
    private final Transport transport;

    RemotePlanner(Transport transport) {
        this.transport = transport;
    }

    @Override
    public PlanSummary plan(ItemSource items, Goal goal, ResultSink sink, Progress progress) {
        transport.greet();
        try (Spool sent = Requests.upload(out -> ItemLines.write(GoalJson.write(goal), items, out))) {
            return transport.stream(Call.ask("/v1/plan", Call.Body.of(ItemLines.MEDIA_TYPE, sent)), body -> {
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
            JsonNode row = Json.value(answer);
            results.add(transport.understand(() -> ResultReader.result(new JsonObject("results", row))));
        }
        return results;
    }

    private PlanSummary readSummary(JsonParser answer, Goal goal) throws IOException {
        ObjectNode rest = JsonNodeFactory.instance.objectNode();
        for (String key = answer.nextFieldName(); key != null; key = answer.nextFieldName()) {
            rest.set(key, Json.value(answer));
        }
        expect(answer, answer.nextToken() == null);
        return transport.understand(() -> ResultReader.summary(new JsonObject("answer", rest), goal));
    }

    private static void expect(JsonParser answer, boolean asExpected) throws JsonParseException {
        if (!asExpected) {
            throw new JsonParseException(answer, "The answer is no plan of the items sent.");
        }
    }
}

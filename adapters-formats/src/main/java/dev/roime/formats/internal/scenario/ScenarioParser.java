package dev.roime.formats.internal.scenario;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.util.JsonParserDelegate;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.roime.application.advice.AdvisedItem;
import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.plan.PlannedItem;
import dev.roime.application.result.Labels;
import dev.roime.application.result.Result;
import dev.roime.application.scenario.Revision;
import dev.roime.application.scenario.Scenario;
import dev.roime.domain.InvalidValueException;
import dev.roime.formats.internal.answer.ResultReader;
import dev.roime.formats.internal.json.JsonObject;
import dev.roime.formats.json.Json;
import dev.roime.formats.output.AdviceReport;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the JSON of {@code ScenarioReports.show} row by row, so that only one row at a time is a tree. */
public final class ScenarioParser extends JsonParserDelegate {

    private static final int MAX_OBJECTIVES = 3;

    /** Far more than a row or a revision's own keys have, and few enough to bound a tree's memory. */
    private static final int MAX_TOKENS_BETWEEN_ROWS = 100_000;

    private int tokens;

    private ScenarioParser(JsonParser parser) {
        super(parser);
    }

    public static ScenarioParser of(InputStream json) throws IOException {
        return new ScenarioParser(Json.parser(json));
    }

    @Override
    public @Nullable JsonToken nextToken() throws IOException {
        if (++tokens > MAX_TOKENS_BETWEEN_ROWS) {
            throw new InvalidValueException(
                    "JSON", "has a list or an object that is far longer than any in a scenario.");
        }
        return super.nextToken();
    }

    /** The value that starts at the next token. */
    public JsonNode nextTree() throws IOException {
        nextToken();
        return Json.read(this, JsonNode.class);
    }

    /** The scenario that starts at the current token. */
    public Scenario scenario() throws IOException {
        if (currentToken() != JsonToken.START_OBJECT) {
            throw new InvalidValueException("revision", "must be a JSON object.");
        }
        ObjectNode keys = JsonNodeFactory.instance.objectNode();
        List<Row> rows = List.of();
        for (String key = nextFieldName(); key != null; key = nextFieldName()) {
            if (key.equals("results")) {
                rows = rows();
            } else {
                keys.set(key, nextTree());
            }
        }
        Revision revision = Json.read(keys, Revision.class);
        return new Scenario(
                revision,
                items(rows, revision),
                rows.stream().flatMap(row -> row.advice().stream()).toList());
    }

    private List<Row> rows() throws IOException {
        if (nextToken() != JsonToken.START_ARRAY) {
            throw new InvalidValueException("results", "must be a JSON array.");
        }
        List<Row> rows = new ArrayList<>();
        while (nextToken() != JsonToken.END_ARRAY) {
            Scenario.checkSize(rows.size() / MAX_OBJECTIVES);
            tokens = 0;
            JsonObject row = new JsonObject("results", Json.read(this, JsonNode.class));
            rows.add(new Row(
                    ResultReader.item(row.object("item")),
                    row.optionalText("problem"),
                    ResultReader.result(row),
                    AdviceReport.item(row.tree())));
        }
        return rows;
    }

    /** An item's rows follow each other, one for each objective. */
    private static List<PlannedItem> items(List<Row> rows, Revision revision) {
        List<String> objectives = revision.goal().objectiveNames();
        long items = revision.summary().items();
        if (rows.size() % objectives.size() != 0 || rows.size() / objectives.size() != items) {
            throw new InvalidValueException(
                    "results",
                    "of " + revision.ref() + " has " + rows.size() + " rows, but must have " + objectives.size()
                            + " for each of its " + items + " items.");
        }
        List<PlannedItem> planned = new ArrayList<>();
        for (int start = 0; start < rows.size(); start += objectives.size()) {
            Row first = rows.get(start);
            List<Result> results = new ArrayList<>();
            for (String objective : objectives) {
                Row row = rows.get(start + results.size());
                if (!row.answers(first.item(), objective)) {
                    throw new InvalidValueException(
                            "results",
                            "of " + revision.ref() + " must have the " + objective + " result of the item \""
                                    + first.item().sku() + "\" in row " + (start + results.size() + 1) + ".");
                }
                results.add(row.result());
            }
            planned.add(Scenario.restore(first.item(), first.problem(), results));
        }
        return planned;
    }

    private record Row(ItemDescription item, Optional<String> problem, Result result, Optional<AdvisedItem> advice) {
        boolean answers(ItemDescription expected, String objective) {
            return item.equals(expected)
                    && result.sku().equals(item.sku())
                    && result.labels().equals(Labels.of(item))
                    && result.objective().equals(objective);
        }
    }
}

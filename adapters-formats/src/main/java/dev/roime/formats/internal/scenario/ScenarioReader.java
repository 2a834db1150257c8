package dev.roime.formats.internal.scenario;

import dev.roime.application.result.Goal;
import dev.roime.application.scenario.Imported;
import dev.roime.application.scenario.Revision;
import dev.roime.application.scenario.Saved;
import dev.roime.application.scenario.Scenario;
import dev.roime.application.scenario.ScenarioPage;
import dev.roime.domain.InvalidValueException;
import dev.roime.formats.internal.answer.GoalJson;
import dev.roime.formats.internal.answer.ResultReader;
import dev.roime.formats.internal.json.JsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.List;

/** The inverse of {@code ScenarioReports}. JSON of another shape is an {@link InvalidValueException}. */
public final class ScenarioReader {
    private static final Instant EARLIEST = Instant.EPOCH;
    private static final Instant LATEST = Instant.parse("9999-12-31T23:59:59Z");

    private ScenarioReader() {}

    /** Takes a stream, because the JSON of a large scenario would not fit in memory as a tree. It is left open. */
    public static Scenario show(InputStream json) throws IOException {
        try (ScenarioParser parser = ScenarioParser.of(json)) {
            parser.nextToken();
            return parser.scenario();
        }
    }

    public static Saved saved(JsonObject answer) {
        return new Saved(revision(answer), answer.truth("created"));
    }

    public static ScenarioPage list(JsonObject answer) {
        return new ScenarioPage(history(answer), answer.optionalText("next"));
    }

    public static List<Revision> history(JsonObject answer) {
        return answer.objects("results", ScenarioReader::revision);
    }

    public static List<Imported> imported(JsonObject answer) {
        return answer.objects(
                "results",
                row -> new Imported(
                        row.text("name"),
                        number(row, "source_revision"),
                        number(row, "revision"),
                        row.text("action").equals("added")));
    }

    static Revision revision(JsonObject keys) {
        Goal goal = GoalJson.read(keys.object("options"));
        return new Revision(
                keys.text("name"),
                number(keys, "revision"),
                time(keys.text("saved_at")),
                keys.text("roime_version"),
                keys.text("note"),
                goal,
                ResultReader.summary(keys, goal));
    }

    private static int number(JsonObject keys, String key) {
        long number = keys.count(key);
        if (number > Integer.MAX_VALUE) {
            throw new InvalidValueException(key, "is " + number + ", which is too large for a revision.");
        }
        return (int) number;
    }

    private static Instant time(String text) {
        try {
            Instant time = Instant.parse(text);
            if (time.isBefore(EARLIEST) || time.isAfter(LATEST)) {
                throw new InvalidValueException("saved_at", "is " + text + ", but must be in the years 1970 to 9999.");
            }
            return time;
        } catch (DateTimeParseException e) {
            throw new InvalidValueException(
                    "saved_at", "is \"" + text + "\", but must be a time like 2026-03-01T09:30:00Z.");
        }
    }
}

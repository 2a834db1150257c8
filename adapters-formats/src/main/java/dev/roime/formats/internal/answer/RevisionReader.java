package dev.roime.formats.internal.answer;

import com.fasterxml.jackson.databind.JsonNode;
import dev.roime.application.result.Goal;
import dev.roime.application.scenario.Revision;
import dev.roime.domain.InvalidValueException;
import dev.roime.formats.internal.json.JsonObject;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import java.util.function.Function;

/** Reads the keys of a revision. JSON of another shape is an {@link InvalidValueException}. */
public final class RevisionReader {
    private static final Instant EARLIEST = Instant.EPOCH;
    private static final Instant LATEST = Instant.parse("9999-12-31T23:59:59Z");

    private RevisionReader() {}

    /** The revision, where {@code facts} binds the keys of one that is advice. */
    public static Revision revision(JsonObject keys, Function<JsonNode, AdviceFacts> facts) {
        Goal goal = GoalJson.read(keys.object("options"));
        return new Revision(
                keys.text("name"),
                number(keys, "revision"),
                time(keys.text("saved_at")),
                keys.text("roime_version"),
                keys.text("note"),
                goal,
                ResultReader.summary(keys, goal),
                keys.has("gain") ? Optional.of(facts.apply(keys.tree()).toSummary()) : Optional.empty());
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

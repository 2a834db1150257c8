package dev.roime.application.scenario;

import dev.roime.application.result.Goal;
import dev.roime.domain.InvalidValueException;
import java.util.OptionalInt;

/**
 * What to save a catalogue as.
 *
 * @param note the empty string for none
 * @param expectedRevision if present, the save happens only while this is the latest revision; 0 stands for "no such
 *     scenario yet"
 */
public record SaveRequest(String name, Goal goal, String note, OptionalInt expectedRevision) {
    private static final int MAX_NAME = 200;
    private static final int MAX_NOTE = 10_000;

    /** Refuses a name or a note that breaks a rule, with an {@link InvalidValueException}. */
    public SaveRequest {
        checkName(name);
        checkLength("note", note, MAX_NOTE);
    }

    public static SaveRequest of(String name, Goal goal, String note) {
        return new SaveRequest(name, goal, note, OptionalInt.empty());
    }

    /** A name must be one that people can type, and that reads the same in {@code NAME@REV} and in a URL's path. */
    static void checkName(String name) {
        if (name.isBlank()) {
            throw new InvalidValueException("name", "is empty. Give the scenario a name, such as spring-prices.");
        }
        checkLength("name", name, MAX_NAME);
        if (name.codePoints().anyMatch(c -> Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE)) {
            throw new InvalidValueException(
                    "name", "has a line break or another unprintable character. Keep the name to one line of text.");
        }
        if (name.equals(".") || name.equals("..")) {
            throw new InvalidValueException("name", "is \"" + name + "\", which a URL cannot hold. Choose another.");
        }
        if (ScenarioRef.parse(name).revision().isPresent()) {
            throw new InvalidValueException(
                    "name",
                    "is \"" + name + "\", but @ and a number at the end mean a revision. Leave that out: a save always"
                            + " adds the next revision.");
        }
    }

    private static void checkLength(String field, String text, int most) {
        int length = text.codePointCount(0, text.length());
        if (length > most) {
            throw new InvalidValueException(
                    field, "has " + length + " characters, but may have at most " + most + ". Shorten it.");
        }
    }
}

package dev.roime.application.scenario;

import java.util.Objects;
import java.util.OptionalInt;

/**
 * Points at a revision of a scenario.
 *
 * @param revision empty for the latest
 */
public record ScenarioRef(String name, OptionalInt revision) {
    public ScenarioRef {
        Objects.requireNonNull(name, "name");
        Objects.requireNonNull(revision, "revision");
    }

    public static ScenarioRef latest(String name) {
        return new ScenarioRef(name, OptionalInt.empty());
    }

    public static ScenarioRef of(String name, int revision) {
        return new ScenarioRef(name, OptionalInt.of(revision));
    }

    /** Reads {@code NAME} or {@code NAME@REV}. An {@code @} that digits alone do not follow is part of the name. */
    public static ScenarioRef parse(String text) {
        int at = text.lastIndexOf('@');
        String suffix = text.substring(at + 1);
        boolean numbered = at > 0
                && !suffix.isEmpty()
                && suffix.length() <= 9
                && suffix.chars().allMatch(c -> c >= '0' && c <= '9');
        return numbered ? of(text.substring(0, at), Integer.parseInt(suffix)) : latest(text);
    }

    /** The form that {@link #parse} reads. */
    @Override
    public String toString() {
        return revision.isPresent() ? name + "@" + revision.getAsInt() : name;
    }
}

package dev.roime.application.scenario;

import dev.roime.application.advice.AdviceSummary;
import dev.roime.application.plan.PlanSummary;
import dev.roime.application.result.Goal;
import dev.roime.domain.InvalidValueException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;

/**
 * One saved state of a scenario, without its items.
 *
 * @param number counts from 1 under each name, and goes on counting after a delete
 * @param savedAt to the millisecond
 * @param version the version of Roime that computed the results
 * @param note the empty string if there is none
 * @param advice the gain, the comparisons and the settings, if it is advice and not a plan
 */
public record Revision(
        String name,
        int number,
        Instant savedAt,
        String version,
        String note,
        Goal goal,
        PlanSummary summary,
        Optional<AdviceSummary> advice) {
    /** The highest number that {@code NAME@REV} can express. */
    private static final int MAX_NUMBER = 999_999_999;

    public Revision {
        if (number < 1 || number > MAX_NUMBER) {
            throw InvalidValueException.of("revision", number, "from 1 to 999,999,999", "Revisions count from 1.");
        }
        savedAt = savedAt.truncatedTo(ChronoUnit.MILLIS);
    }

    /** A revision of a plan. */
    public Revision(
            String name, int number, Instant savedAt, String version, String note, Goal goal, PlanSummary summary) {
        this(name, number, savedAt, version, note, goal, summary, Optional.empty());
    }

    public ScenarioRef ref() {
        return ScenarioRef.of(name, number);
    }

    Revision numbered(int other) {
        return new Revision(name, other, savedAt, version, note, goal, summary, advice);
    }
}

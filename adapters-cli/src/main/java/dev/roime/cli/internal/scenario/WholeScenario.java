package dev.roime.cli.internal.scenario;

import dev.roime.application.RoimeException;
import dev.roime.application.scenario.ScenarioRef;

/** The argument of a command that takes all of a scenario's revisions. */
final class WholeScenario {
    private WholeScenario() {}

    /** @throws RoimeException if the text names one revision */
    static String named(String text, String command) {
        ScenarioRef ref = ScenarioRef.parse(text);
        if (ref.revision().isPresent()) {
            throw RoimeException.invalidInput("\"" + text + "\" is one revision, but " + command
                    + " takes a scenario with all its revisions. For that, give \"" + ref.name() + "\".");
        }
        return text;
    }
}

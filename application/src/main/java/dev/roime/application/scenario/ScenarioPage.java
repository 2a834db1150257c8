package dev.roime.application.scenario;

import java.util.List;
import java.util.Optional;

/**
 * The latest revisions of some scenarios, in order of name.
 *
 * @param next if more follow, the name to ask for the next page after
 */
public record ScenarioPage(List<Revision> scenarios, Optional<String> next) {
    public static final int MAX_SIZE = 1000;

    public ScenarioPage {
        scenarios = List.copyOf(scenarios);
    }
}

package dev.roime.rest.internal.resource;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.roime.application.scenario.ManageScenarios;
import dev.roime.rest.internal.GoalOptions;
import dev.roime.rest.internal.call.Transport;
import dev.roime.rest.internal.route.Route;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** Saving, recalling, comparing and moving scenarios. */
final class ScenarioResource implements Resource<ManageScenarios> {
    record SaveOptions(@JsonUnwrapped GoalOptions goal, Optional<String> note) {}

    record ListOptions(Optional<String> after, OptionalInt limit) {}

    record DiffOptions(
            @JsonPropertyDescription("A scenario, as NAME or NAME@REV")
            String before,

            @JsonPropertyDescription("A scenario, as NAME or NAME@REV")
            String after) {}

    record ExportOptions(Optional<String> name) {}

    record NoOptions() {}

    @Override
    public Class<ManageScenarios> port() {
        return ManageScenarios.class;
    }

    @Override
    public List<Route> routes(ManageScenarios scenarios) {
        return new ScenarioRoutes(scenarios).routes();
    }

    @Override
    public ManageScenarios remote(Transport transport) {
        return new RemoteScenarios(transport);
    }
}

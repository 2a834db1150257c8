package dev.roime.rest.internal.resource;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.roime.application.Progress;
import dev.roime.application.result.Goal;
import dev.roime.application.simulate.SimulateRules;
import dev.roime.application.simulate.SimulationAnswer;
import dev.roime.application.simulate.SimulationRequest;
import dev.roime.formats.option.OptionText;
import dev.roime.formats.output.SimulationReport;
import dev.roime.rest.internal.Amount;
import dev.roime.rest.internal.Endpoint;
import dev.roime.rest.internal.GoalOptions;
import dev.roime.rest.internal.call.Transport;
import dev.roime.rest.internal.route.Route;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;

/** Simulates the rules of a catalogue, which may hold one item. */
final class SimulationResource implements Resource<SimulateRules> {
    private static final Endpoint<SimulateRequest, SimulationAnswer> SIMULATE = Endpoint.ofCatalog(
            "simulate",
            "What each reorder rule earns against random customers",
            SimulateRequest.class,
            SimulationReport.codec());

    private record SimulateRequest(
            @JsonUnwrapped GoalOptions goal,

            @JsonPropertyDescription("With lot_size, a rule of your own, at each item's price or current_price")
            Optional<Amount> orderAt,

            Optional<Amount> lotSize,

            @JsonPropertyDescription("The length of each run")
            Optional<Amount> periods,

            @JsonPropertyDescription("1 by default") OptionalLong seed) {
        static SimulateRequest of(SimulationRequest request) {
            return new SimulateRequest(
                    GoalOptions.of(request.goal()),
                    Amount.of(request.orderAt()),
                    Amount.of(request.lotSize()),
                    Amount.of(request.periods()),
                    OptionalLong.of(request.seed()));
        }

        SimulationRequest toRequest() {
            SimulationRequest request = SimulationRequest.of(goal.toGoal(Goal.ROIME))
                    .withRule(number("order_at", orderAt), number("lot_size", lotSize))
                    .withPeriods(number("periods", periods));
            return request.withSeed(seed.orElse(request.seed()));
        }

        private static OptionalDouble number(String name, Optional<Amount> amount) {
            return Amount.read(amount, text -> OptionText.number(name, text));
        }
    }

    @Override
    public Class<SimulateRules> port() {
        return SimulateRules.class;
    }

    @Override
    public List<Route> routes(SimulateRules simulator) {
        return List.of(Route.of(
                SIMULATE,
                (request, exchange) -> simulator.simulate(exchange.items(), request.toRequest(), Progress.NONE)));
    }

    @Override
    public SimulateRules remote(Transport transport) {
        return (items, request, progress) -> transport.ask(SIMULATE, SimulateRequest.of(request), items);
    }
}

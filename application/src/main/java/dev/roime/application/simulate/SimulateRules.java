package dev.roime.application.simulate;

import dev.roime.application.Progress;
import dev.roime.application.catalog.ItemSource;

/** Inbound port: what each item's reorder rule earns against seeded random customers. Roime implements it. */
public interface SimulateRules {
    /**
     * Simulates each planned rule, or the request's own. A row that cannot be simulated says why, and stops no other.
     *
     * @throws dev.roime.domain.InvalidValueException before any run begins, if together they would take too long
     */
    SimulationAnswer simulate(ItemSource items, SimulationRequest request, Progress progress);
}

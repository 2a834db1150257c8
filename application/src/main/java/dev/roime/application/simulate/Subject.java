package dev.roime.application.simulate;

import dev.roime.application.catalog.CatalogEntry;
import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.result.Result;
import dev.roime.domain.InvalidValueException;
import dev.roime.domain.cycle.InventoryCycle;
import dev.roime.domain.item.Item;
import dev.roime.domain.notice.Notice;
import dev.roime.domain.objective.Outcome;
import dev.roime.domain.objective.OutcomeCode;
import dev.roime.domain.objective.Status;
import dev.roime.domain.policy.Evaluation;
import dev.roime.domain.policy.ReorderRule;
import dev.roime.domain.simulation.Simulation;
import java.util.Optional;

/**
 * A row that waits for its run.
 *
 * @param outcome the promise
 * @param item the item under random demand; empty if there is nothing to simulate
 */
record Subject(String sku, String objective, Outcome outcome, Optional<Item> item) {
    static Subject planned(CatalogEntry entry, Result result) {
        if (result.outcome().evaluation().isEmpty()) {
            return new Subject(result.sku(), result.objective(), result.outcome(), Optional.empty());
        }
        try {
            // What else the plan has to say is the plan's to say.
            Outcome promise = result.outcome().optimum().map(Outcome::optimal).orElse(result.outcome());
            return checked(result.sku(), result.objective(), promise, underRandomDemand(entry.description()));
        } catch (InvalidValueException e) {
            return invalid(result.sku(), result.objective(), String.valueOf(e.getMessage()));
        }
    }

    static Subject given(CatalogEntry entry, long orderAt, long lotSize) {
        ItemDescription fields = entry.description();
        if (entry instanceof CatalogEntry.Invalid invalid) {
            return invalid(fields.sku(), SimulatedRule.GIVEN, invalid.problem());
        }
        try {
            Item item = underRandomDemand(fields);
            double price = fields.number(fields.has(ItemField.PRICE) ? ItemField.PRICE : ItemField.CURRENT_PRICE)
                    .orElseThrow(() -> new InvalidValueException(
                            "price", "is missing. A rule of your own needs it, or current_price."));
            Evaluation promise = InventoryCycle.of(item, new ReorderRule(price, orderAt, lotSize))
                    .evaluation()
                    .orElseThrow(() -> InvalidValueException.of(
                            "price", price, "one at which the stock sells in a finite time", "Lower it."));
            return checked(fields.sku(), SimulatedRule.GIVEN, Outcome.optimal(promise), item);
        } catch (InvalidValueException e) {
            return invalid(fields.sku(), SimulatedRule.GIVEN, String.valueOf(e.getMessage()));
        }
    }

    Evaluation promise() {
        return outcome.evaluation().orElseThrow();
    }

    ReorderRule rule() {
        return ReorderRule.of(promise());
    }

    /** The customers and deliveries in a run of this length. */
    double events(double periods) {
        return item.map(random -> Simulation.events(random, rule(), periods)).orElse(0.0);
    }

    double usualPeriods() {
        return item.map(random -> Simulation.usualPeriods(random, rule())).orElse(1.0);
    }

    /** Throws {@link InvalidValueException} if no run of the rule is possible. */
    private static Subject checked(String sku, String objective, Outcome outcome, Item item) {
        Subject subject = new Subject(sku, objective, outcome, Optional.of(item));
        subject.events(1);
        return subject;
    }

    /** A steady item's {@code demand_sd} and {@code lead_time_sd} take effect too. */
    private static Item underRandomDemand(ItemDescription fields) {
        double decay = fields.number(ItemField.DECAY_RATE).orElse(0);
        if (decay > 0) {
            throw InvalidValueException.of(
                    "decay_rate", decay, "0 in a simulation", "Stock that spoils is not simulated.");
        }
        return fields.toBuilder().set(ItemField.DEMAND_MODEL, "random").build().toItem();
    }

    private static Subject invalid(String sku, String objective, String problem) {
        Notice notice = Notice.about(OutcomeCode.INVALID_VALUE).verbatim(problem);
        return new Subject(sku, objective, Outcome.without(Status.INVALID, notice), Optional.empty());
    }
}

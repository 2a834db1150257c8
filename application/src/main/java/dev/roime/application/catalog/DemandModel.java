package dev.roime.application.catalog;

import static dev.roime.application.catalog.ItemField.CURRENT_DEMAND;
import static dev.roime.application.catalog.ItemField.CURRENT_PRICE;
import static dev.roime.application.catalog.ItemField.CURRENT_STOCK;
import static dev.roime.application.catalog.ItemField.DEMAND_ERROR;
import static dev.roime.application.catalog.ItemField.DEMAND_MODEL;
import static dev.roime.application.catalog.ItemField.DEMAND_SD;
import static dev.roime.application.catalog.ItemField.LEAD_TIME_SD;

import dev.roime.domain.InvalidValueException;
import dev.roime.domain.demand.RandomDemand;
import dev.roime.domain.item.Item;
import dev.roime.domain.objective.Objective;
import dev.roime.domain.policy.Evaluation;

/** Reads the fields of random demand. */
final class DemandModel {
    private DemandModel() {}

    /** The item, which has all its other fields, under the demand model that the description names. */
    static Item applied(ItemDescription fields, Item steady) {
        String model = fields.text(DEMAND_MODEL).orElse("steady");
        if (model.equalsIgnoreCase("steady")) {
            return steady;
        }
        if (!model.equalsIgnoreCase("random")) {
            throw new InvalidValueException(DEMAND_MODEL.key(), "is \"" + model + "\", but must be steady or random.");
        }
        double leadTimeSd = fields.number(LEAD_TIME_SD).orElse(0);
        if (leadTimeSd > 0 && steady.leadTime() == 0) {
            throw InvalidValueException.of(
                    LEAD_TIME_SD.key(), leadTimeSd, "0 where there is no lead_time", "Give the mean lead time too.");
        }
        RandomDemand random = RandomDemand.poisson()
                .withLeadTimeSd(leadTimeSd)
                .withRateError(fields.number(DEMAND_ERROR).orElse(0));
        double demandSd = fields.number(DEMAND_SD).orElse(0);
        if (demandSd > 0) {
            random = random.withLumps(demandSd, usualDemand(fields, steady));
        }
        return steady.toBuilder().randomDemand(random).build();
    }

    /** The sales per period that {@code demand_sd} goes with: today's where they are known, or else those of the most profit. */
    private static double usualDemand(ItemDescription fields, Item steady) {
        if (fields.has(CURRENT_DEMAND)) {
            return fields.number(CURRENT_DEMAND).orElseThrow();
        }
        double stock = steady.demand().stockElasticity() == 0
                ? 1
                : fields.number(CURRENT_STOCK).orElse(0);
        double today = fields.has(CURRENT_PRICE)
                ? steady.demand().rate(fields.number(CURRENT_PRICE).orElseThrow(), stock)
                : 0;
        if (today > 0) {
            return today;
        }
        return Objective.maxProfit()
                .optimize(steady)
                .evaluation()
                .or(() -> Objective.maxRoime().optimize(steady).evaluation())
                .map(Evaluation::purchaseRate)
                .orElseGet(() -> steady.demand().scale());
    }
}

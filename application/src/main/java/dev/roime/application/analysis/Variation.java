package dev.roime.application.analysis;

import dev.roime.application.catalog.CatalogEntry;
import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.result.Result;
import dev.roime.domain.InvalidValueException;
import dev.roime.domain.analysis.Sweep;
import dev.roime.domain.item.Item;
import dev.roime.domain.item.Parameter;
import dev.roime.domain.item.PriceRange;
import dev.roime.domain.objective.Objective;
import dev.roime.domain.objective.Status;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** An item with one field let loose. */
final class Variation {
    private static final MathContext ROUND_FIGURE = new MathContext(2, RoundingMode.CEILING);

    private final CatalogEntry.Valid entry;
    private final ItemField field;

    /** Set for the six parameters, which an item has even where the planner gave them in another way. */
    private final Optional<Parameter> parameter;

    Variation(CatalogEntry.Valid entry, ItemField field) {
        this.entry = entry;
        this.field = field;
        parameter = Parameter.withKey(field.key());
    }

    OptionalDouble presentValue() {
        return parameter.isPresent()
                ? OptionalDouble.of(parameter.get().of(entry.item()))
                : entry.description().number(field);
    }

    /** The first and the last value of a sweep. */
    record Range(double from, double to) {}

    /** The ends that were asked for, and the usual ones for those that were not. */
    Range range(OptionalDouble from, OptionalDouble to) {
        if (field == ItemField.PRICE && (from.isEmpty() || to.isEmpty())) {
            PriceRange usual = usualPrices();
            return new Range(from.orElse(usual.lowest()), to.orElse(usual.highest()));
        }
        return new Range(from.orElseGet(() -> share("0.5")), to.orElseGet(() -> share("1.5")));
    }

    /** From the unit cost to well above both best prices, as far as the limits allow. */
    private PriceRange usualPrices() {
        double cost = entry.item().unitCost();
        double best = Stream.of(Objective.maxRoime(), Objective.maxProfit())
                .flatMap(objective -> objective.optimize(entry.item()).evaluation().stream())
                .mapToDouble(figures -> figures.policy().price())
                .max()
                .orElse(2 * cost);
        double highest = BigDecimal.valueOf(1.6 * Math.max(cost, best))
                .round(ROUND_FIGURE)
                .doubleValue();
        return Sweep.allowedPart(entry.item(), new PriceRange(cost, highest));
    }

    Item itemAt(double value) {
        if (parameter.isPresent()) {
            return parameter.get().set(entry.item(), value);
        }
        ItemDescription.Builder varied = entry.description().toBuilder().set(field, value);
        field.alternative().ifPresent(varied::unset);
        if (field == ItemField.PRICE) {
            // The sweep chooses the prices, and few of them would have an allowed ending.
            varied.unset(ItemField.PRICE_ENDING).unset(ItemField.PRICE_STEP);
        }
        return varied.build().toItem();
    }

    /** The row for a step. Today's policy is judged on the varied item too, so that the gain is like for like. */
    Result result(String objective, Sweep.Step step) {
        return step.outcome().status() == Status.INVALID
                ? new Result(entry.description(), objective, step.outcome(), Optional.empty())
                : Result.of(
                        new CatalogEntry.Valid(entry.description(), itemAt(step.value())), objective, step.outcome());
    }

    private double share(String factor) {
        double present = presentValue().orElse(0);
        if (present == 0) {
            throw new InvalidValueException(
                    "vary", "is " + field.key() + ", which is unset or 0, so it has no usual range. Give from and to.");
        }
        return BigDecimal.valueOf(present).multiply(new BigDecimal(factor)).doubleValue();
    }
}

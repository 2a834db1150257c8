package dev.roime.application.advice;

import dev.roime.application.catalog.ItemDefaults;
import dev.roime.application.fit.FitRequest;
import dev.roime.application.result.Goal;
import dev.roime.domain.InvalidValueException;
import dev.roime.domain.advice.PriceAdvisor;
import dev.roime.domain.catalog.CatalogObjective;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;

/** What a shop says beyond its files. Whatever it leaves out is assumed, and the advice lists it. Immutable. */
public final class AdviceOptions {
    private final Goal goal;
    private final FitRequest fit;
    private final ItemDefaults defaults;
    private final OptionalDouble margin;
    private final OptionalDouble minChance;
    private final OptionalDouble labelCost;
    private final boolean histories;

    private AdviceOptions(Builder builder) {
        goal = builder.goal;
        fit = builder.fit;
        defaults = builder.defaults;
        margin = builder.margin;
        minChance = builder.minChance;
        labelCost = builder.labelCost;
        histories = builder.histories;
    }

    public static Builder builder() {
        return new Builder();
    }

    public Goal goal() {
        return goal;
    }

    public FitRequest fit() {
        return fit;
    }

    public ItemDefaults defaults() {
        return defaults;
    }

    public OptionalDouble margin() {
        return margin;
    }

    public OptionalDouble minChance() {
        return minChance;
    }

    public OptionalDouble labelCost() {
        return labelCost;
    }

    public boolean wantsHistories() {
        return histories;
    }

    /** Each item gets one row, so of several objectives the advice takes the last: the most profit, of both. */
    CatalogObjective objective() {
        List<CatalogObjective> objectives = goal.catalogObjectives();
        return objectives.get(objectives.size() - 1);
    }

    PriceAdvisor advisor() {
        PriceAdvisor advisor =
                PriceAdvisor.of(objective()).withMinChance(minChance.orElse(PriceAdvisor.USUAL_MIN_CHANCE));
        return labelCost.isPresent() ? advisor.withLabelCost(labelCost.getAsDouble()) : advisor;
    }

    /** Collects the options. */
    public static final class Builder {
        private Goal goal = Goal.PROFIT;
        private FitRequest fit = FitRequest.POOLED;
        private ItemDefaults defaults = ItemDefaults.NONE;
        private OptionalDouble margin = OptionalDouble.empty();
        private OptionalDouble minChance = OptionalDouble.empty();
        private OptionalDouble labelCost = OptionalDouble.empty();
        private boolean histories;

        private Builder() {}

        /** The most profit, unless set. */
        public Builder goal(Goal goal) {
            this.goal = Objects.requireNonNull(goal, "goal");
            return this;
        }

        /** The pooled method, unless set. */
        public Builder fit(FitRequest fit) {
            this.fit = Objects.requireNonNull(fit, "fit");
            return this;
        }

        /** Values for the fields that the product list leaves empty, such as the order cost. They win over the fit. */
        public Builder defaults(ItemDefaults defaults) {
            this.defaults = Objects.requireNonNull(defaults, "defaults");
            return this;
        }

        /** For an item without a unit cost, the share of today's price without tax that is margin. */
        public Builder margin(double share) {
            if (!(share > 0 && share < 1)) {
                throw InvalidValueException.of("margin", share, "above 0 and below 1", "Write 40% as 0.4 or 40%.");
            }
            margin = OptionalDouble.of(share);
            return this;
        }

        /** A price stays unless a new one is at least this likely to gain. */
        public Builder minChance(double chance) {
            minChance = OptionalDouble.of(chance);
            return this;
        }

        /** What it costs to change one price. */
        public Builder labelCost(double cost) {
            labelCost = OptionalDouble.of(cost);
            return this;
        }

        /** Whether the advice should carry each item's last periods beside its fit. */
        public Builder histories(boolean wanted) {
            histories = wanted;
            return this;
        }

        /** The options. Throws {@link InvalidValueException} for a value out of range. */
        public AdviceOptions build() {
            AdviceOptions options = new AdviceOptions(this);
            // The advisor checks its own values, which is better done before a long fit.
            PriceAdvisor unused = options.advisor();
            return options;
        }
    }
}

package dev.roime.application.simulate;

import dev.roime.domain.policy.ReorderRule;
import java.util.Objects;

/** What a rule promised, and what it earned over a run. Immutable. */
public final class SimulatedRun {
    private final ReorderRule rule;
    private final double periods;
    private final double promisedProfitRate;
    private final double promisedAvailability;
    private final double profitRate;
    private final double profitRateSe;
    private final double roime;
    private final double availability;
    private final double averageStock;

    private SimulatedRun(Builder builder) {
        rule = builder.rule;
        periods = builder.periods;
        promisedProfitRate = builder.promisedProfitRate;
        promisedAvailability = builder.promisedAvailability;
        profitRate = builder.profitRate;
        profitRateSe = builder.profitRateSe;
        roime = builder.roime;
        availability = builder.availability;
        averageStock = builder.averageStock;
    }

    public static Builder builder(ReorderRule rule, double periods) {
        return new Builder(rule, periods);
    }

    public ReorderRule rule() {
        return rule;
    }

    public double periods() {
        return periods;
    }

    /** What the plan said, or for a given rule the model of random demand. */
    public double promisedProfitRate() {
        return promisedProfitRate;
    }

    /** Steady demand promises 1. */
    public double promisedAvailability() {
        return promisedAvailability;
    }

    public double profitRate() {
        return profitRate;
    }

    /** The standard error of {@link #profitRate}. */
    public double profitRateSe() {
        return profitRateSe;
    }

    public double roime() {
        return roime;
    }

    /** The share of time with stock on the shelf. */
    public double availability() {
        return availability;
    }

    public double averageStock() {
        return averageStock;
    }

    /** A figure that is not set is 0. */
    public static final class Builder {
        private final ReorderRule rule;
        private final double periods;
        private double promisedProfitRate;
        private double promisedAvailability;
        private double profitRate;
        private double profitRateSe;
        private double roime;
        private double availability;
        private double averageStock;

        private Builder(ReorderRule rule, double periods) {
            this.rule = Objects.requireNonNull(rule, "rule");
            this.periods = periods;
        }

        public Builder promisedProfitRate(double value) {
            promisedProfitRate = value;
            return this;
        }

        public Builder promisedAvailability(double value) {
            promisedAvailability = value;
            return this;
        }

        public Builder profitRate(double value) {
            profitRate = value;
            return this;
        }

        public Builder profitRateSe(double value) {
            profitRateSe = value;
            return this;
        }

        public Builder roime(double value) {
            roime = value;
            return this;
        }

        public Builder availability(double value) {
            availability = value;
            return this;
        }

        public Builder averageStock(double value) {
            averageStock = value;
            return this;
        }

        public SimulatedRun build() {
            return new SimulatedRun(this);
        }
    }
}

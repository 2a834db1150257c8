package dev.roime.domain.internal.exact;

import dev.roime.domain.demand.Demand;
import dev.roime.domain.demand.DemandCurve;
import dev.roime.domain.item.Item;
import java.util.Optional;

/** The six numbers of an item with exponential demand, linear holding cost, no decay and one unit cost. */
public record PaperModel(double c, double k, double h, double lambda, double alpha, double beta) {
    /** The item without its limits, if it is of this kind. */
    public static Optional<PaperModel> of(Item item) {
        Demand demand = item.demand();
        boolean fits = demand.curve().equals(DemandCurve.exponential())
                && demand.priceSensitivity() > 0
                && item.holdingExponent() == 1
                && item.decayRate() == 0
                && item.discounts().tiers().isEmpty();
        return fits
                ? Optional.of(new PaperModel(
                        item.unitCost(),
                        item.orderCost(),
                        item.holdingCost(),
                        demand.scale(),
                        demand.priceSensitivity(),
                        demand.stockElasticity()))
                : Optional.empty();
    }

    /** The model in which all money spent costs {@code 1 + hurdle} times as much. */
    public PaperModel withHurdle(double hurdle) {
        double weight = 1 + hurdle;
        return new PaperModel(weight * c, weight * k, weight * h, lambda, alpha, beta);
    }

    public PaperModel withBeta(double other) {
        return new PaperModel(c, k, h, lambda, alpha, other);
    }

    /** {@code z = ln λ − αc − (1−β)·ln K − ln h − (2−β)·ln α}: with β, all that the shape of MaxProfit depends on. */
    double z() {
        return Math.log(lambda) - alpha * c - (1 - beta) * Math.log(k) - Math.log(h) - (2 - beta) * Math.log(alpha);
    }

    /** The value of {@link #z} at which the item breaks even. */
    double breakEvenZ() {
        return 2 - beta - Math.log(2 - beta) - (1 - beta) * Math.log(1 - beta);
    }

    /** The logarithm of the profitability condition: positive exactly if some policy makes a profit. */
    public double headroom() {
        return z() - breakEvenZ();
    }

    /** {@code ln A}, where {@code A = ((2−β)K/(1−β))^((1−β)/(2−β)) · (h/λ)^(1/(2−β))}. */
    public double logA() {
        double b = 1 - beta;
        return (b * (Math.log((1 + b) / b) + Math.log(k)) + Math.log(h) - Math.log(lambda)) / (1 + b);
    }

    /** {@code Γ = (2−β)(1−β)^(1−β)/(αe)^(2−β)}. */
    public double gamma() {
        return Math.exp(-breakEvenZ() - (2 - beta) * Math.log(alpha));
    }

    /** {@code Δ = 1 + ln((1−β)h/((2−β)Kλ))}. */
    public double delta() {
        return 1 + Math.log((1 - beta) / (2 - beta)) + Math.log(h) - Math.log(k) - Math.log(lambda);
    }
}

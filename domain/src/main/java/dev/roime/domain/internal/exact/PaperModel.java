package dev.roime.domain.internal.exact;

import dev.roime.domain.demand.Demand;
import dev.roime.domain.demand.DemandCurve;
import dev.roime.domain.item.Item;
import java.util.Optional;

/**
 * The six numbers of the paper's model. Its price is what the shop keeps of a sale, {@code n = p/(1+τ) − m} under a tax
 * rate τ and a sales charge m, in which exponential demand is exponential again: α becomes {@code α(1+τ)}, and λ the
 * demand at {@code n = 0}.
 */
public record PaperModel(double c, double k, double h, double lambda, double alpha, double beta) {
    /** The item without its limits, if it is of this kind. */
    public static Optional<PaperModel> of(Item item) {
        Demand demand = item.demand();
        // Under a negative charge, the formulas can ask for a shelf price below 0.
        if (item.isExtended() || !demand.curve().equals(DemandCurve.exponential()) || item.salesCharge() < 0) {
            return Optional.empty();
        }
        double alpha = demand.priceSensitivity() * (1 + item.taxRate());
        double lambda =
                item.salesCharge() == 0 ? demand.scale() : demand.scale() * Math.exp(-alpha * item.salesCharge());
        return alpha > 0 && lambda > 0 && Double.isFinite(alpha)
                ? Optional.of(new PaperModel(
                        item.unitCost(), item.orderCost(), item.holdingCost(), lambda, alpha, demand.stockElasticity()))
                : Optional.empty();
    }

    /** The item's shelf price for a price of its model. */
    public static double shelfPrice(Item item, double modelPrice) {
        return (modelPrice + item.salesCharge()) * (1 + item.taxRate());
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

package dev.roime.domain.advice;

import dev.roime.domain.internal.rivals.Diversion;
import dev.roime.domain.policy.Evaluation;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** One item's policy today and under a plan. Either is empty where the item is not stocked. */
record Move(Prospect prospect, Optional<Evaluation> today, Optional<Evaluation> planned) {
    double price() {
        return planned.map(best -> best.policy().price()).orElse(prospect.currentPrice());
    }

    boolean changesPrice() {
        return price() != prospect.currentPrice();
    }

    /** Sales over today's, while the rivals keep their prices. */
    double lift() {
        return planned.isEmpty() && today.isPresent() ? 0 : prospect.lift(price());
    }

    double salesToday() {
        return today.map(this::sales).orElse(0.0);
    }

    /** Units sold per period, which are fewer than those bought where some spoil. */
    double sales(Evaluation figures) {
        return prospect.item().decayRate() == 0
                ? figures.purchaseRate()
                : (figures.profitRate() + figures.expenseRate())
                        / prospect.item().unitRevenue(figures.policy().price());
    }

    /** The change in {@code G − hurdle·C}. */
    double surplusChange(double hurdle) {
        ToDoubleFunction<Optional<Evaluation>> surplus =
                side -> side.map(figures -> figures.profitRate() - hurdle * figures.expenseRate())
                        .orElse(0.0);
        return surplus.applyAsDouble(planned) - surplus.applyAsDouble(today);
    }

    /**
     * The gain with its errors, to first order: an error in the elasticity changes the new sales by that error times
     * the log of the price ratio.
     */
    Gain gain(double amount, double hurdle, double rivalCharge) {
        if (!changesPrice()) {
            return Gain.certain(amount);
        }
        double sales = today.isPresent() ? salesToday() * lift() : sales(planned.orElseThrow());
        double perElasticity =
                (margin(planned, hurdle) - rivalCharge) * sales * Math.log(price() / prospect.currentPrice());
        double perDiversion =
                prospect.diversion() > 0 ? rivalCharge / prospect.diversion() * (salesToday() - sales) : 0;
        return new Gain(
                amount,
                Gain.square(perElasticity * prospect.ownElasticityError()),
                Gain.square(amount * prospect.demandError()),
                perElasticity * prospect.sharedElasticityError(),
                perDiversion * prospect.diversionError());
    }

    /** What one more unit earns when money costs this much; 0 for an item that is not stocked. */
    double margin(Optional<Evaluation> side, double hurdle) {
        return side.map(figures ->
                        Diversion.margin(prospect.item(), figures.policy().price(), figures, hurdle))
                .orElse(0.0);
    }
}

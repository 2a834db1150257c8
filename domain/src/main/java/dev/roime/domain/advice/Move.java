package dev.roime.domain.advice;

import dev.roime.domain.internal.rivals.Diversion;
import dev.roime.domain.policy.Evaluation;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/** One item's policy today and under a plan. Either is empty where the item is not stocked. */
record Move(Prospect prospect, Optional<Evaluation> today, Optional<Evaluation> planned) {
    private static final double NOTABLE_SHELF_LIFT = 0.1;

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

    /** The share by which the best ordering at today's price would lift today's sales, if that is worth a word. */
    OptionalDouble shelfLift() {
        return prospect.currentDemand().stream()
                .map(units -> salesToday() / units - 1)
                .filter(lift ->
                        lift >= NOTABLE_SHELF_LIFT && prospect.item().demand().stockElasticity() > 0)
                .findFirst();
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
        double worth = margin(planned, hurdle) - rivalCharge;
        double perElasticity = worth * sales * Math.log(price() / prospect.currentPrice());
        double perDiversion =
                prospect.diversion() > 0 ? rivalCharge / prospect.diversion() * (salesToday() - sales) : 0;
        return new Gain(
                amount,
                Gain.square(perElasticity * prospect.ownElasticityError()),
                Gain.square(amount * prospect.demandError()),
                perElasticity * prospect.sharedElasticityError(),
                perDiversion * prospect.diversionError(),
                Math.max(0, worth * sales * (prospect.liftAtConstantElasticity(price()) / lift() - 1)));
    }

    /** What one more unit earns when money costs this much; 0 for an item that is not stocked. */
    double margin(Optional<Evaluation> side, double hurdle) {
        return side.map(figures ->
                        Diversion.margin(prospect.item(), figures.policy().price(), figures, hurdle))
                .orElse(0.0);
    }
}

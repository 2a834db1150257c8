package dev.roime.domain.advice;

import dev.roime.domain.item.Item;
import dev.roime.domain.objective.Objective;
import dev.roime.domain.policy.Evaluation;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** An item's profit against its price, for a buyer who weighs another price than the advised one. */
public final class PriceCurve {
    /** As a share of today's price. A fit says little about prices further away. */
    private static final double REACH = 0.25;

    private static final int STEPS_EACH_WAY = 10;

    private PriceCurve() {}

    /**
     * By rising price, whatever the limits on the price allow, with today's and the advised one among them.
     *
     * @param rivalCharge see {@link Recommendation#rivalCharge}
     */
    public static List<PricePoint> of(Prospect prospect, double advisedPrice, double rivalCharge) {
        Optional<Evaluation> today = bestAt(prospect, prospect.currentPrice());
        DoubleStream grid = IntStream.rangeClosed(-STEPS_EACH_WAY, STEPS_EACH_WAY)
                .mapToDouble(step -> prospect.currentPrice() * (1 + REACH * step / STEPS_EACH_WAY));
        return DoubleStream.concat(grid, DoubleStream.of(advisedPrice))
                .sorted()
                .distinct()
                .mapToObj(price -> new Move(prospect, today, bestAt(prospect, price)))
                .filter(move -> move.planned().isPresent())
                .map(move -> point(move, rivalCharge))
                .toList();
    }

    private static Optional<Evaluation> bestAt(Prospect prospect, double price) {
        Item item = prospect.atPrice(price).item();
        return PriceAdvisor.stockedEvenAtALoss(item, Objective.maxProfit().optimize(item))
                .evaluation();
    }

    private static PricePoint point(Move move, double rivalCharge) {
        Evaluation best = move.planned().orElseThrow();
        double costToRivals = rivalCharge * move.salesToday() * (move.lift() - 1);
        Gain gain = move.gain(move.surplusChange(0) - costToRivals, 0, rivalCharge);
        return new PricePoint(
                move.price(), move.sales(best), best.profitRate(), gain.expected(), gain.low(), gain.high());
    }
}

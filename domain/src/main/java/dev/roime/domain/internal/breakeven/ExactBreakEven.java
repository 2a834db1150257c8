package dev.roime.domain.internal.breakeven;

import dev.roime.domain.internal.exact.PaperModel;
import dev.roime.domain.internal.math.Exponentials;
import dev.roime.domain.internal.math.Roots;
import dev.roime.domain.item.Item;
import dev.roime.domain.item.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** The zeros of the paper's profitability condition: its Table 4, and the stock elasticity, which it leaves out. */
final class ExactBreakEven {
    private static final double LAST_BETA = Math.nextDown(1.0);
    private static final double TOLERANCE = 1e-15;

    private ExactBreakEven() {}

    static List<Interval> of(Item item, PaperModel model, Parameter parameter) {
        double headroom = model.headroom();
        double exposure = model.alpha() * model.c();
        return switch (parameter) {
            case UNIT_COST ->
                Interval.below(
                        item.holdingRate().isPresent()
                                ? model.c() * factor(exposure, 1, headroom)
                                : model.c() + headroom / model.alpha());
            case ORDER_COST -> Interval.below(model.k() * Math.exp(headroom / (1 - model.beta())));
            case HOLDING_COST -> Interval.below(model.h() * Math.exp(headroom));
            case DEMAND_SCALE -> Interval.above(item.demand().scale() * Math.exp(-headroom));
            case PRICE_SENSITIVITY ->
                Interval.below(item.demand().priceSensitivity()
                        * factor(exposure + model.alpha() * item.salesCharge(), 2 - model.beta(), headroom));
            case STOCK_ELASTICITY -> stockElasticities(model);
        };
    }

    /** The {@code f} that uses up the headroom: {@code exposure·(f − 1) + power·ln f = headroom}. */
    private static double factor(double exposure, double power, double headroom) {
        double logWeight = Math.log(exposure / power);
        return Math.exp(Exponentials.logLambertOfExp((headroom + exposure) / power + logWeight) - logWeight);
    }

    /** The headroom is convex in β, so it has at most one zero on each side of its minimum. */
    private static List<Interval> stockElasticities(PaperModel model) {
        DoubleUnaryOperator headroom = beta -> model.withBeta(beta).headroom();
        double logScale = Math.log(model.alpha()) + Math.log(model.k());
        DoubleUnaryOperator slope = beta -> logScale - 1 / (2 - beta) - Math.log(1 - beta);
        double worst;
        if (slope.applyAsDouble(0) >= 0) {
            worst = 0;
        } else {
            worst = slope.applyAsDouble(LAST_BETA) <= 0 ? LAST_BETA : Roots.between(slope, 0, LAST_BETA, TOLERANCE);
        }
        if (headroom.applyAsDouble(worst) > 0) {
            return List.of(Interval.ALL);
        }
        List<Interval> intervals = new ArrayList<>();
        if (headroom.applyAsDouble(0) > 0) {
            intervals.addAll(Interval.below(Roots.between(headroom, 0, worst, TOLERANCE)));
        }
        if (headroom.applyAsDouble(LAST_BETA) > 0) {
            intervals.addAll(Interval.above(Roots.between(headroom, worst, LAST_BETA, TOLERANCE)));
        }
        return intervals;
    }
}

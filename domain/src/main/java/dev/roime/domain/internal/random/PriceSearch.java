package dev.roime.domain.internal.random;

import dev.roime.domain.internal.math.Roots;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;

/**
 * The best price for one order point and lot: Newton's method on differences finds the peak of the score, and if that
 * breaks a limit, a root search finds the nearest price that does not. Steps are shares of the price.
 */
final class PriceSearch {
    /** Small enough for a slope good to eight digits, and large enough for a curvature good to five. */
    private static final double DIFFERENCE = 1e-4;

    private static final double FIRST_REACH = 0.1;
    private static final double FIRST_STEP_TO_LIMIT = 0.02;
    private static final int MAX_STEPS = 60;

    private final DoubleFunction<Candidate> trial;
    private final double lowest;
    private final double highest;
    private final Precision precision;

    /** The last step of Newton's method, after which the error is about its square, and the error at a limit. */
    enum Precision {
        /** Enough to compare rules. */
        ROUGH(3e-3, 1e-7),
        FULL(1e-6, 1e-12);

        private final double lastStep;
        private final double atLimit;

        Precision(double lastStep, double atLimit) {
            this.lastStep = lastStep;
            this.atLimit = atLimit;
        }
    }

    PriceSearch(DoubleFunction<Candidate> trial, double lowest, double highest, Precision precision) {
        this.trial = trial;
        this.lowest = lowest;
        this.highest = highest;
        this.precision = precision;
    }

    Candidate best(double start) {
        if (lowest == highest) {
            return trial.apply(lowest);
        }
        Candidate peak = peak(trial.apply(clamp(start)));
        if (peak.feasible() || peak.figures() == null || Math.min(peak.excessIfCheap(), peak.excessIfDear()) > 0) {
            return peak;
        }
        return peak.excessIfCheap() > 0
                ? nearestWithin(peak, Candidate::excessIfCheap, 1)
                : nearestWithin(peak, Candidate::excessIfDear, -1);
    }

    private Candidate peak(Candidate start) {
        Candidate here = start;
        double below = 0;
        double above = Double.POSITIVE_INFINITY;
        double reach = FIRST_REACH;
        for (int steps = 0; steps < MAX_STEPS; steps++) {
            double price = here.price();
            double outwards = price == lowest ? -DIFFERENCE : DIFFERENCE;
            double outer = trial.apply(price * (1 + outwards)).score() - here.score();
            if (outer > 0 && (price == lowest || price == highest)) {
                return here;
            }
            double inner = trial.apply(price * (1 - outwards)).score() - here.score();
            double slope = (outer - inner) / (2 * outwards);
            double curvature = (outer + inner) / (DIFFERENCE * DIFFERENCE);
            // Figures fail to compute where too little sells, so the way out is down.
            boolean up = slope > 0;
            below = up ? price : below;
            above = up ? above : price;
            boolean inSight = curvature < 0 && Math.abs(slope / curvature) < reach;
            double step = inSight ? -slope / curvature : up ? reach : -reach / (1 + reach);
            reach *= inSight ? 1 : 2;
            double wanted = price * (1 + step);
            double next = clamp(wanted >= below && wanted <= above ? wanted : Math.sqrt(below) * Math.sqrt(above));
            if (next == price) {
                return here;
            }
            here = trial.apply(next);
            if (Math.abs(next / price - 1) < precision.lastStep) {
                break;
            }
        }
        return here;
    }

    /** Moves the price one way until the excess is gone, or else as far as it falls. */
    private Candidate nearestWithin(Candidate start, ToDoubleFunction<Candidate> excess, int direction) {
        Candidate outside = start;
        for (double step = FIRST_STEP_TO_LIMIT; outside.price() != (direction > 0 ? highest : lowest); step *= 4) {
            Candidate next = trial.apply(clamp(outside.price() * Math.exp(direction * step)));
            if (excess.applyAsDouble(next) <= 0) {
                return edge(outside, next, excess);
            }
            if (excess.applyAsDouble(next) >= excess.applyAsDouble(outside)) {
                break;
            }
            outside = next;
        }
        return outside;
    }

    private Candidate edge(Candidate outside, Candidate inside, ToDoubleFunction<Candidate> excess) {
        Candidate[] nearest = {inside};
        Roots.between(
                price -> {
                    Candidate tried = trial.apply(price);
                    double value = excess.applyAsDouble(tried);
                    nearest[0] = value <= 0 ? tried : nearest[0];
                    return value;
                },
                outside.price(),
                excess.applyAsDouble(outside),
                inside.price(),
                excess.applyAsDouble(inside),
                precision.atLimit);
        return nearest[0];
    }

    private double clamp(double price) {
        return Math.max(lowest, Math.min(highest, price));
    }
}

package dev.roime.domain.analysis;

import dev.roime.domain.internal.breakeven.BreakEven;
import dev.roime.domain.internal.breakeven.Interval;
import dev.roime.domain.internal.search.Criterion;
import dev.roime.domain.internal.solver.Solver;
import dev.roime.domain.internal.text.Numerals;
import dev.roime.domain.item.Item;
import dev.roime.domain.item.Parameter;
import dev.roime.domain.objective.Objective;
import dev.roime.domain.objective.Outcome;
import dev.roime.domain.objective.Status;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Where an item breaks even. The thresholds hold for both objectives, since profit and return have the same sign.
 *
 * @param ranges by parameter, which may have none, one or several
 * @param findings the nearest threshold or what would have to change, then any caveats
 */
public record Thresholds(List<ProfitableRange> ranges, List<String> findings) {
    /** A best return further from 0 than this at a threshold has jumped across 0. */
    private static final double BREAKS_EVEN = 1e-6;

    /** The same under random demand, where whole units make steps in the return that are no news. */
    private static final double BREAKS_EVEN_IN_WHOLE_UNITS = 1e-2;

    public Thresholds {
        ranges = List.copyOf(ranges);
        findings = List.copyOf(findings);
    }

    /** The thresholds of each parameter: exact for the paper's model without limits, and numerical otherwise. */
    public static Thresholds of(Item item) {
        List<ProfitableRange> ranges = new ArrayList<>();
        for (Parameter parameter : Parameter.values()) {
            for (Interval interval : BreakEven.intervals(item, parameter)) {
                ranges.add(
                        new ProfitableRange(parameter, parameter.of(item), end(interval.from()), end(interval.to())));
            }
        }
        List<String> findings = new ArrayList<>();
        Outcome outcome = Objective.maxRoime().optimize(item);
        boolean pays = outcome.status() == Status.OPTIMAL || outcome.status() == Status.UNBOUNDED;
        findings.add(pays ? nearest(ranges) : outcome.message());
        if (!BreakEven.isExact(item)) {
            findings.add("No formula holds for this item, so the thresholds were found by solving it again.");
            crossings(ranges)
                    .filter(crossing -> crossing.jumps(item))
                    .forEach(crossing ->
                            findings.add("At " + crossing.parameter.key() + " " + Numerals.rounded(crossing.threshold)
                                    + " the best return does not pass through 0 but jumps."));
        }
        return new Thresholds(ranges, findings);
    }

    private static OptionalDouble end(double value) {
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    private static String nearest(List<ProfitableRange> ranges) {
        return crossings(ranges)
                .filter(crossing -> Double.isFinite(100 * crossing.change()))
                .min(Comparator.comparingDouble(crossing -> Math.abs(crossing.change())))
                .map(crossing -> "The item pays. It is nearest to breaking even on " + crossing.parameter.key()
                        + ", which can " + (crossing.change() > 0 ? "rise " : "fall ")
                        + Numerals.percent(Math.abs(crossing.change())) + " to " + crossing.lastToPay()
                        + ".")
                .orElse("The item pays, whichever one parameter changes.");
    }

    private static Stream<Crossing> crossings(List<ProfitableRange> ranges) {
        return ranges.stream()
                .flatMap(range -> DoubleStream.concat(range.from().stream(), range.to().stream())
                        .mapToObj(threshold -> new Crossing(range.parameter(), range.value(), threshold)));
    }

    private record Crossing(Parameter parameter, double value, double threshold) {
        double change() {
            return threshold / value - 1;
        }

        /** The threshold, rounded towards the present value. */
        String lastToPay() {
            return change() > 0 ? Numerals.roundedDown(threshold) : Numerals.roundedUp(threshold);
        }

        boolean jumps(Item item) {
            return Math.abs(Solver.solve(parameter.set(item, threshold), Criterion.RETURN)
                            .roime())
                    > (item.randomDemand().isPresent() ? BREAKS_EVEN_IN_WHOLE_UNITS : BREAKS_EVEN);
        }
    }
}

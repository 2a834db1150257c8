package dev.roime.domain.internal.random;

import java.util.function.LongFunction;

/** Finds the peak along one whole-numbered decision: doubling steps bracket it, and interpolation closes in. */
final class IntegerSearch {
    /** The golden section, which shrinks a bracket fastest where interpolation fails. */
    private static final double SECTION = 0.382;

    private final LongFunction<Candidate> trial;
    private final long lowest;
    private final long highest;
    private final double level;

    private record Point(long at, Candidate candidate) {
        boolean beats(Point other) {
            return candidate.beats(other.candidate);
        }
    }

    /** The search ends early where it can gain less than the share {@code level} of the score. */
    IntegerSearch(LongFunction<Candidate> trial, long lowest, long highest, double level) {
        this.level = level;
        this.trial = trial;
        this.lowest = lowest;
        this.highest = highest;
    }

    /** The best candidate, to within {@code resolution} steps. */
    Candidate peak(long start, long firstStep, long resolution) {
        Point best = at(start);
        Point ahead = at(best.at + firstStep);
        Point behind = best;
        long step = firstStep;
        if (!ahead.beats(best)) {
            behind = ahead;
            step = -step;
            ahead = at(best.at + step);
        }
        while (ahead.beats(best)) {
            behind = best;
            best = ahead;
            step *= 2;
            ahead = at(best.at + step);
        }
        return step > 0 ? narrow(behind, best, ahead, resolution) : narrow(ahead, best, behind, resolution);
    }

    private Candidate narrow(Point first, Point middle, Point last, long resolution) {
        Point left = first;
        Point best = middle;
        Point right = last;
        for (int steps = 0; Math.max(best.at - left.at, right.at - best.at) > resolution; steps++) {
            if (promise(left, best, right) < level * Math.abs(best.candidate.score())) {
                break;
            }
            // Every fourth step is a section, since interpolation alone can creep.
            double move = steps % 4 == 3 ? Double.NaN : guess(left, best, right);
            boolean up = Double.isNaN(move) ? right.at - best.at > best.at - left.at : move > 0;
            if ((up ? right.at - best.at : best.at - left.at) <= resolution) {
                up = !up;
                move = 0;
            }
            long room = up ? right.at - best.at : best.at - left.at;
            long distance = Math.max(
                    resolution,
                    Math.min(room - 1, Math.round(Double.isNaN(move) ? SECTION * (double) room : Math.abs(move))));
            Point next = at(best.at + (up ? distance : -distance));
            if (next.beats(best)) {
                left = up ? best : left;
                right = up ? right : best;
                best = next;
            } else {
                left = up ? left : next;
                right = up ? next : right;
            }
        }
        return best.candidate;
    }

    /** The most that a concave score can gain between three points; infinite at a bound or a limit. */
    private static double promise(Point left, Point best, Point right) {
        if (left.at == best.at || right.at == best.at || !left.candidate.feasible() || !right.candidate.feasible()) {
            return Double.POSITIVE_INFINITY;
        }
        double ratio = (double) (right.at - best.at) / (double) (best.at - left.at);
        return Math.max(
                (best.candidate.score() - left.candidate.score()) * ratio,
                (best.candidate.score() - right.candidate.score()) / ratio);
    }

    /** How far from the best point the peak probably is: at the edge of a limit, or on a parabola. NaN for no hint. */
    private static double guess(Point left, Point best, Point right) {
        double toLeft = (double) (left.at - best.at);
        double toRight = (double) (right.at - best.at);
        Candidate middle = best.candidate;
        if (!middle.feasible() || (!left.candidate.feasible() && !right.candidate.feasible())) {
            return Double.NaN;
        }
        if (!left.candidate.feasible() || !right.candidate.feasible()) {
            Point beyond = left.candidate.feasible() ? right : left;
            return (double) (beyond.at - best.at) * middle.excess() / (middle.excess() - beyond.candidate.excess());
        }
        if (toLeft == 0 || toRight == 0) {
            return 0;
        }
        double leftSlope = (left.candidate.score() - middle.score()) / toLeft;
        double rightSlope = (right.candidate.score() - middle.score()) / toRight;
        return (toLeft + (toRight - toLeft) * leftSlope / (leftSlope - rightSlope)) / 2;
    }

    private Point at(long wanted) {
        long position = Math.max(lowest, Math.min(highest, wanted));
        return new Point(position, trial.apply(position));
    }
}

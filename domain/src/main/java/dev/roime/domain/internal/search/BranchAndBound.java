package dev.roime.domain.internal.search;

import dev.roime.domain.internal.region.Grid;
import dev.roime.domain.internal.region.Region;
import dev.roime.domain.internal.search.Probe.Standing;
import dev.roime.domain.internal.search.Probe.Trial;
import dev.roime.domain.policy.Policy;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The best policy with an allowed price and a whole number of packs, over any number of cost tiers. A box's continuous
 * optimum bounds all its policies, so only the steps near it are visited, however fine the steps are.
 */
final class BranchAndBound {
    private static final double WORTHWHILE = 1e-11;

    /** Past this many boxes, which takes two fine grids along a ceiling, the search only rounds what is still open. */
    private static final int MAX_BOXES = 2000;

    private final Region region;
    private @Nullable Probe best;
    private boolean overflowed;
    private int boxes;

    private record Node(Landscape landscape, Box box, Probe bound) {}

    BranchAndBound(Region region) {
        this.region = region;
    }

    /** Searches one tier, and keeps its best policy if it beats that of the tiers before. */
    void search(Landscape landscape, Box box, Policy start) {
        explore(relax(landscape, box, start));
    }

    Optional<Trial> best() {
        return Optional.ofNullable(best).map(Probe::trial);
    }

    /** Whether some box could not be judged, so that finding nothing does not prove that the limits clash. */
    boolean overflowed() {
        return overflowed;
    }

    private @Nullable Node relax(Landscape landscape, Box box, Policy start) {
        if (box.isEmpty()) {
            return null;
        }
        boxes++;
        Probe bound = ContinuousSearch.best(landscape, box, start);
        overflowed |= bound.standing() == Standing.UNCOMPUTABLE;
        return bound.feasible() ? new Node(landscape, box, bound) : null;
    }

    private void explore(@Nullable Node node) {
        if (node == null || (best != null && !node.bound.beats(best, WORTHWHILE))) {
            return;
        }
        Trial trial = node.bound.trial();
        Gap price = Gap.around(Axis.PRICE, trial.price(), region.prices());
        Gap lot = Gap.around(Axis.LOT, trial.lot(), region.lots());
        // The coarser step goes first: once it is settled, rounding the finer one loses little.
        Gap gap = price.relativeWidth() > lot.relativeWidth() ? price : lot;
        if (gap.relativeWidth() == 0) {
            best = node.bound;
            return;
        }
        boolean roundOnly = boxes > MAX_BOXES;
        Policy start = Policy.ofLot(trial.price(), trial.lot(), trial.reorderPoint());
        Node below = relax(node.landscape, node.box.within(gap.axis, roundOnly ? gap.below : 0, gap.below), start);
        Node above = relax(
                node.landscape,
                node.box.within(gap.axis, gap.above, roundOnly ? gap.above : Double.POSITIVE_INFINITY),
                start);
        boolean aboveFirst = below == null || (above != null && above.bound.beats(below.bound, 0));
        explore(aboveFirst ? above : below);
        explore(aboveFirst ? below : above);
    }

    /** The allowed values on either side of a decision. */
    private record Gap(Axis axis, double below, double above) {
        static Gap around(Axis axis, double value, @Nullable Grid grid) {
            return grid == null ? new Gap(axis, value, value) : new Gap(axis, grid.floor(value), grid.ceiling(value));
        }

        double relativeWidth() {
            return (above - below) / above;
        }
    }
}

package dev.roime.domain.internal.search;

import dev.roime.domain.internal.flow.CostTier;
import dev.roime.domain.internal.region.Grid;
import dev.roime.domain.internal.region.Region;
import dev.roime.domain.internal.search.LineSearch.Precision;
import dev.roime.domain.internal.search.Probe.Standing;
import dev.roime.domain.item.Item;
import dev.roime.domain.policy.Policy;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The best policy with an allowed price and a whole number of packs, over any number of cost tiers. A box's best policy
 * with any lot bounds all its policies, so only the steps near it are visited, however fine the steps are.
 */
final class BranchAndBound {
    private static final double WORTHWHILE = 1e-11;

    /** Past this many boxes, which takes two fine grids along a ceiling, the search only rounds what is still open. */
    private static final int MAX_BOXES = 2000;

    private final Item item;
    private final Region region;
    private final Criterion criterion;
    private final @Nullable NumericMerit numeric;
    private final Box allowed;
    private final List<Node> open = new ArrayList<>();
    private final List<Branch> closed = new ArrayList<>();
    private boolean overflowed;
    private int boxes;

    /** The part of a tier within some cuts, and its best policy with any lot. */
    private record Node(ContinuousSearch search, Box cuts, Probe bound) {}

    /** The numeric merit is that of the criterion's function, if it has one. */
    BranchAndBound(Item item, Region region, Criterion criterion, @Nullable NumericMerit numeric) {
        this.item = item;
        this.region = region;
        this.criterion = criterion;
        this.numeric = numeric;
        allowed = SearchSpace.selling(item, SearchSpace.allowed(item, region)).onGrids(region);
    }

    /** The best policy of all tiers. */
    Optional<Probe> best(Policy start) {
        Policy near = start;
        for (CostTier tier : CostTier.of(item)) {
            Box cuts = Box.ALL.within(Axis.LOT, tier.minLot(), tier.maxLot());
            Grid lots = region.lots();
            cuts = lots == null ? cuts : cuts.within(Axis.LOT, lots.ceiling(tier.minLot()), lots.floor(tier.maxLot()));
            if (!cuts.isEmpty() && allowed.within(cuts).isEmpty()) {
                closed.add(Branch.empty(tier, cuts, near));
            }
            relax(searchOf(tier), cuts, near);
            near = open.isEmpty()
                    ? near
                    : open.get(open.size() - 1).bound.trial().policy();
        }
        Node best = explore(null, 0);
        open.forEach(this::close);
        return Optional.ofNullable(best).map(this::polished);
    }

    /** Whether a policy in the branch beats the rival by a margin. */
    boolean beats(Branch branch, Probe rival, double margin) {
        open.clear();
        relax(searchOf(branch.tier()), branch.cuts(), branch.near());
        return explore(rival, margin) != null;
    }

    /** After {@link #best}: parts that cover all policies. */
    List<Branch> branches() {
        return closed;
    }

    /** Whether some box could not be judged, so that finding nothing does not prove that the limits clash. */
    boolean overflowed() {
        return overflowed;
    }

    private ContinuousSearch searchOf(CostTier tier) {
        return new ContinuousSearch(
                new Landscape(item, tier, region, criterion, numeric == null ? null : numeric.within(tier)),
                Precision.ROUGH);
    }

    /** Splits the node with the highest bound until that is a policy in whole packs, or does not beat the rival. */
    private @Nullable Node explore(@Nullable Probe rival, double margin) {
        Grid lots = region.lots();
        while (!open.isEmpty()) {
            Node node = takeHighest();
            if (rival != null && !node.bound.beats(rival, margin)) {
                return null;
            }
            double lot = node.bound.trial().lot();
            double below = lots == null ? lot : lots.floor(lot);
            if (lots == null || below == lot) {
                close(node);
                return node;
            }
            double above = lots.ceiling(lot);
            boolean roundOnly = boxes > MAX_BOXES;
            Policy near = node.bound.trial().policy();
            relax(node.search, node.cuts.within(Axis.LOT, roundOnly ? below : 0, below), near);
            relax(node.search, node.cuts.within(Axis.LOT, above, roundOnly ? above : Double.POSITIVE_INFINITY), near);
        }
        return null;
    }

    /** Of nodes whose bounds are as good as equal, the newest, which is the nearest to a whole number of packs. */
    private Node takeHighest() {
        int highest = open.size() - 1;
        for (int i = highest - 1; i >= 0; i--) {
            highest = open.get(i).bound.beats(open.get(highest).bound, WORTHWHILE) ? i : highest;
        }
        return open.remove(highest);
    }

    /** Adds a node for the cuts, or two where the best price lies between two allowed ones. */
    private void relax(ContinuousSearch search, Box cuts, Policy start) {
        Box box = allowed.within(cuts);
        if (box.isEmpty()) {
            return;
        }
        boxes++;
        Probe bound = search.best(box, start);
        Probe other = search.atOtherPrice();
        if (other == null) {
            add(new Node(search, cuts, bound));
            return;
        }
        Probe cheaper = bound.trial().price() < other.trial().price() ? bound : other;
        Probe dearer = bound.trial().price() < other.trial().price() ? other : bound;
        add(new Node(search, cuts.within(Axis.PRICE, 0, cheaper.trial().price()), cheaper));
        add(new Node(search, cuts.within(Axis.PRICE, dearer.trial().price(), Double.POSITIVE_INFINITY), dearer));
    }

    private void add(Node node) {
        overflowed |= node.bound.standing() == Standing.UNCOMPUTABLE;
        if (node.bound.feasible()) {
            open.add(node);
        } else {
            close(node);
        }
    }

    private void close(Node node) {
        closed.add(Branch.of(node.search.landscape().tier(), node.cuts, allowed, node.bound));
    }

    /** The node's policy, with every decision that has no steps found in full. */
    private Probe polished(Node node) {
        Policy rough = node.bound.trial().policy();
        Box box = allowed.within(node.cuts);
        box = region.prices() == null ? box : box.within(Axis.PRICE, rough.price(), rough.price());
        box = region.lots() == null ? box : box.within(Axis.LOT, rough.lotSize(), rough.lotSize());
        Probe full = new ContinuousSearch(node.search.landscape(), Precision.FULL).best(box, rough);
        return full.feasible() ? full : node.bound;
    }
}

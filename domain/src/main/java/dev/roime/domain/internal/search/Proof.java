package dev.roime.domain.internal.search;

import dev.roime.domain.internal.region.Region;
import dev.roime.domain.item.Item;
import java.util.List;
import java.util.function.Supplier;

/**
 * Why a search's answer is the best: branches that cover all policies, none of which beats it. Without a limit, only
 * the branches that it held need a new search.
 */
public final class Proof {
    /** The gain in merit, which is a logarithm, by which a policy counts as better. */
    private static final double BETTER = 1e-9;

    private final Probe best;
    private final List<Branch> branches;

    Proof(Probe best, List<Branch> branches) {
        this.best = best;
        this.branches = branches;
    }

    /**
     * Whether a better policy exists without one limit.
     *
     * @param own the region of that limit
     * @param others the region of all other limits
     */
    public boolean failsWithout(Item item, Criterion criterion, Region own, Supplier<Region> others) {
        BranchAndBound search = null;
        for (Branch branch : branches) {
            if (branch.mayBeHeldBy(own)) {
                search = search == null ? new BranchAndBound(item, others.get(), criterion, null) : search;
                if (search.beats(branch, best, BETTER)) {
                    return true;
                }
            }
        }
        return false;
    }
}

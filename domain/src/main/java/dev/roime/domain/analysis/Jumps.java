package dev.roime.domain.analysis;

import dev.roime.domain.internal.flow.Regions;
import dev.roime.domain.internal.region.Region;
import dev.roime.domain.internal.text.Phrases;
import dev.roime.domain.item.Item;
import dev.roime.domain.notice.Notice;
import dev.roime.domain.objective.Outcome;
import dev.roime.domain.objective.OutcomeCode;
import dev.roime.domain.policy.Policy;
import java.util.ArrayList;
import java.util.List;

/** Tells when a best policy has moved by a discrete step, between which it has no values. */
final class Jumps {
    private Jumps() {}

    static boolean arePossible(Item item) {
        return item.randomDemand().isPresent()
                || !item.discounts().tiers().isEmpty()
                || Regions.of(item).hasSteps();
    }

    /** The later outcome, with a note if it has jumped since the earlier one. */
    static Outcome noted(Item item, Outcome earlier, Outcome later) {
        if (earlier.evaluation().isEmpty() || later.evaluation().isEmpty()) {
            return later;
        }
        Policy from = earlier.evaluation().get().policy();
        Policy to = later.evaluation().get().policy();
        Region region = Regions.of(item);
        List<String> jumps = new ArrayList<>();
        if (tier(item, from) != tier(item, to)) {
            jumps.add("discount tier");
        }
        if (region.lots() != null && from.lotSize() != to.lotSize()) {
            jumps.add("number of packs");
        }
        if (region.prices() != null && from.price() != to.price()) {
            jumps.add("allowed price");
        }
        return jumps.isEmpty()
                ? later
                : later.noting(Notice.about(OutcomeCode.POLICY_JUMPS)
                        .verbatim("Jumps to another " + Phrases.list(jumps, "and") + "."));
    }

    private static long tier(Item item, Policy policy) {
        return item.discounts().tiers().stream()
                .filter(tier -> policy.lotSize() >= tier.lotSize())
                .count();
    }
}

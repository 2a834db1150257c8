package dev.roime.domain.objective;

import dev.roime.domain.internal.breakeven.Remedies;
import dev.roime.domain.internal.search.Criterion;
import dev.roime.domain.internal.search.Finding;
import dev.roime.domain.internal.search.Finding.Kind;
import dev.roime.domain.internal.solver.LimitReport;
import dev.roime.domain.internal.solver.Solver;
import dev.roime.domain.internal.text.Numerals;
import dev.roime.domain.internal.text.Phrases;
import dev.roime.domain.item.Item;
import dev.roime.domain.item.PriceRange;
import dev.roime.domain.policy.Evaluation;
import java.util.List;
import java.util.Optional;

/** Solves an item and puts the finding in a planner's terms. */
final class Outcomes {
    private Outcomes() {}

    static Outcome of(Item item, Criterion criterion) {
        Finding finding = Solver.solve(item, criterion);
        if (finding.kind() == Kind.INFEASIBLE) {
            return infeasible(item);
        }
        if (finding.kind() == Kind.UNCOMPUTABLE) {
            return Outcome.without(
                    Status.INVALID, "The item's values are too far apart in size to compute with. Check their units.");
        }
        if (finding.roime() <= 0) {
            Optional<Evaluation> leastBad = criterion.perPeriod() ? Optional.empty() : finding.evaluation();
            List<String> binding = leastBad.map(best -> LimitReport.binding(item, criterion, best))
                    .orElse(List.of());
            return new Outcome(Status.UNPROFITABLE, leastBad, binding, Remedies.of(item));
        }
        if (finding.roime() < criterion.hurdle()) {
            return Outcome.without(
                    Status.EXCLUDED,
                    "Its best return, " + Numerals.percent(finding.roime()) + ", is below the hurdle rate of "
                            + Numerals.percent(criterion.hurdle()) + ".");
        }
        if (finding.evaluation().isPresent()) {
            return optimal(item, criterion, finding.evaluation().get());
        }
        return Outcome.without(
                Status.UNBOUNDED,
                finding.kind() == Kind.PRICE_RUNS_AWAY
                        ? "A higher price is always better on this demand curve. Set max_price."
                        : "The best order level is above 1e12 units. Set max_stock.");
    }

    private static Outcome optimal(Item item, Criterion criterion, Evaluation best) {
        Outcome outcome =
                new Outcome(Status.OPTIMAL, Optional.of(best), LimitReport.binding(item, criterion, best), "");
        Optional<PriceRange> seen = item.observedPrices();
        double price = best.policy().price();
        if (seen.isPresent() && !seen.get().contains(price)) {
            String side = price < seen.get().lowest()
                    ? "below the lowest one seen, "
                            + Numerals.rounded(seen.get().lowest())
                    : "above the highest one seen, "
                            + Numerals.rounded(seen.get().highest());
            outcome = outcome.noting("The price is " + side + ", so its demand is an extrapolation.");
        }
        return outcome.binding().contains("service_level")
                ? outcome.noting("The safety stock takes demand_sd as given, whatever the price.")
                : outcome;
    }

    private static Outcome infeasible(Item item) {
        List<String> clash = LimitReport.clashing(item);
        String message = clash.size() == 1
                ? "No policy meets " + clash.get(0) + ". Relax it."
                : "No policy meets " + Phrases.list(clash, "and") + " together. Relax one of them.";
        return new Outcome(Status.INFEASIBLE, Optional.empty(), clash, message);
    }
}

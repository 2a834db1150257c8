package dev.roime.domain.objective;

import dev.roime.domain.internal.breakeven.Remedies;
import dev.roime.domain.internal.flow.Regions;
import dev.roime.domain.internal.search.Criterion;
import dev.roime.domain.internal.search.Finding;
import dev.roime.domain.internal.search.Finding.Kind;
import dev.roime.domain.internal.solver.LimitReport;
import dev.roime.domain.internal.solver.Solver;
import dev.roime.domain.internal.text.Phrases;
import dev.roime.domain.item.Item;
import dev.roime.domain.notice.Notice;
import dev.roime.domain.policy.Evaluation;
import java.util.List;
import java.util.Optional;

/** Solves an item and puts the finding in a planner's terms. */
final class Outcomes {
    private static final Notice DEMAND_SD_AS_GIVEN = Notice.about(OutcomeCode.DEMAND_SD_AS_GIVEN, "demand_sd")
            .saying("The safety stock takes demand_sd as given, whatever the price.");

    /** An availability below this is seldom what a shop wants, though an empty shelf costs the return nothing. */
    private static final double OFTEN_EMPTY = 0.9;

    private Outcomes() {}

    static Outcome of(Item item, Criterion criterion) {
        Finding finding = Solver.solve(item, criterion);
        if (finding.kind() == Kind.INFEASIBLE) {
            return infeasible(item);
        }
        if (finding.kind() == Kind.UNCOMPUTABLE) {
            return Outcome.without(
                    Status.INVALID,
                    Notice.about(OutcomeCode.NOT_COMPUTABLE)
                            .saying("The item's values are too far apart in size to compute with. Check their units."));
        }
        if (finding.kind() == Kind.LOT_VANISHES) {
            return Outcome.without(
                    Status.UNBOUNDED,
                    Notice.about(OutcomeCode.LOT_UNBOUNDED, "min_order")
                            .saying("A smaller lot is always better. Set min_order."));
        }
        if (finding.roime() <= 0) {
            Optional<Evaluation> leastBad = criterion.perPeriod() ? Optional.empty() : finding.evaluation();
            List<String> binding = leastBad.isEmpty() ? List.of() : LimitReport.binding(item, criterion, finding);
            return new Outcome(Status.UNPROFITABLE, leastBad, binding, "")
                    .noting(Notice.about(OutcomeCode.NO_PROFIT)
                            .verbatim(
                                    criterion.function() == null
                                            ? Remedies.of(item, finding.roime())
                                            : "The best policy makes no profit."));
        }
        if (finding.roime() < criterion.hurdle()) {
            return Outcome.without(
                    Status.EXCLUDED,
                    Notice.about(OutcomeCode.BELOW_HURDLE, "hurdle")
                            .figure("roime", finding.roime())
                            .figure("hurdle", criterion.hurdle())
                            .saying("Its best return, {roime:percent}, is below the hurdle rate of {hurdle:percent}."));
        }
        if (finding.evaluation().isPresent()) {
            return optimal(item, finding.evaluation().get(), LimitReport.binding(item, criterion, finding));
        }
        return Outcome.without(
                Status.UNBOUNDED,
                finding.kind() == Kind.PRICE_RUNS_AWAY
                        ? Notice.about(OutcomeCode.PRICE_UNBOUNDED, "max_price")
                                .saying("A higher price is always better on this demand curve. Set max_price.")
                        : Notice.about(OutcomeCode.STOCK_UNBOUNDED, "max_stock")
                                .saying("The best order level is above 1e12 units. Set max_stock."));
    }

    private static Outcome optimal(Item item, Evaluation best, List<String> binding) {
        Outcome outcome = Extrapolation.noted(item, new Outcome(Status.OPTIMAL, Optional.of(best), binding, ""));
        double availability = best.availability().orElse(1);
        if (availability < OFTEN_EMPTY && Regions.of(item).minAvailability() == 0) {
            outcome = outcome.noting(Notice.about(OutcomeCode.OFTEN_EMPTY, "min_availability")
                    .figure("share", 1 - availability)
                    .remedy("min_availability", "95%")
                    .saying("The shelf is empty {share:percent} of the time."));
        }
        return outcome.binding().contains("service_level") ? outcome.noting(DEMAND_SD_AS_GIVEN) : outcome;
    }

    private static Outcome infeasible(Item item) {
        List<String> clash = LimitReport.clashing(item);
        String message = clash.size() == 1
                ? "No policy meets " + clash.get(0) + ". Relax it."
                : "No policy meets " + Phrases.list(clash, "and") + " together. Relax one of them.";
        return new Outcome(Status.INFEASIBLE, Optional.empty(), clash, "")
                .noting(Notice.about(OutcomeCode.LIMITS_CLASH.key(), clash).verbatim(message));
    }
}

package dev.roime.application.result;

import dev.roime.application.catalog.CatalogEntry;
import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.catalog.ItemField;
import dev.roime.domain.item.Item;
import dev.roime.domain.item.Period;
import dev.roime.domain.notice.Notice;
import dev.roime.domain.objective.Outcome;
import dev.roime.domain.objective.Status;
import dev.roime.domain.policy.Evaluation;
import dev.roime.domain.policy.Figure;
import java.util.List;
import java.util.Optional;

/** Adds what a buyer should know before acting on a row, whichever objective made it. */
final class RowNotices {

    private static final double FAR_PRICE_CHANGE = 0.25;
    private static final double FAR_CYCLE_IN_YEARS = 0.5;

    /** From this lot on, rounding to whole units changes it by 5% at most. */
    private static final double SMALL_LOT = 10;

    /** A figure that a limit sets is met only to within this share. */
    private static final double ROUNDING = 1e-9;

    private RowNotices() {}

    static Outcome added(CatalogEntry.Valid entry, Outcome outcome) {
        Outcome noted = noting(noting(outcome, entry.notices()), DoubtfulValues.in(entry));
        if (outcome.status() != Status.OPTIMAL) {
            return noted;
        }
        Evaluation best = outcome.evaluation().orElseThrow();
        if (!outcome.binding().contains(ItemField.PRICE.key())) {
            noted = noting(noted, farPrice(entry.description(), best.policy().price()));
        }
        noted = noting(noted, DemandModelNotices.of(entry, best));
        noted = noting(noted, longCycle(entry.item(), best.cycleTime()));
        return noting(noted, fractionalLot(entry.description(), best.policy().lotSize()));
    }

    private static List<Notice> farPrice(ItemDescription item, double price) {
        double today = item.number(ItemField.CURRENT_PRICE).orElse(price);
        double change = price / today - 1;
        if (Math.abs(change) <= FAR_PRICE_CHANGE + ROUNDING) {
            return List.of();
        }
        return List.of(Notice.about(ResultCode.FAR_FROM_TODAY, Figure.PRICE.key())
                .figure("price", price)
                .figure("current_price", today)
                .figure("change", change)
                .remedy(ItemField.MAX_PRICE_CHANGE.key(), "10%")
                .saying("The price moves by {change:percent}, from {current_price} to {price}."));
    }

    private static List<Notice> longCycle(Item item, double cycleTime) {
        Optional<Period> period = item.period();
        if (period.isEmpty() || cycleTime * period.get().in(Period.YEAR) <= FAR_CYCLE_IN_YEARS + ROUNDING) {
            return List.of();
        }
        return List.of(Notice.about(ResultCode.FAR_FROM_TODAY, Figure.CYCLE_TIME.key())
                .figure("weeks", cycleTime * period.get().in(Period.WEEK))
                .remedy(ItemField.MAX_CYCLE.key(), "3months")
                .saying("One lot lasts {weeks:week|weeks}."));
    }

    private static List<Notice> fractionalLot(ItemDescription item, double lot) {
        if (lot >= SMALL_LOT || item.has(ItemField.PACK_SIZE) || Math.abs(lot - Math.rint(lot)) <= ROUNDING * lot) {
            return List.of();
        }
        return List.of(Notice.about(ResultCode.FRACTIONAL_LOT, Figure.LOT_SIZE.key())
                .figure("lot_size", lot)
                .remedy(ItemField.PACK_SIZE.key(), "1")
                .saying("A lot of {lot_size} cannot be ordered if the goods come in whole units."));
    }

    static Outcome noting(Outcome outcome, List<Notice> notices) {
        Outcome noted = outcome;
        for (int i = 0; i < notices.size(); i++) {
            noted = noted.noting(notices.get(i));
        }
        return noted;
    }
}

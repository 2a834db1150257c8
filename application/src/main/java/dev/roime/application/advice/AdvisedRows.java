package dev.roime.application.advice;

import dev.roime.application.catalog.CatalogEntry;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.result.Result;
import dev.roime.domain.advice.Action;
import dev.roime.domain.advice.Gain;
import dev.roime.domain.advice.Recommendation;
import dev.roime.domain.fit.FitStatus;
import dev.roime.domain.notice.Notice;
import dev.roime.domain.objective.Outcome;
import dev.roime.domain.objective.Status;
import dev.roime.domain.policy.Evaluation;
import java.util.Optional;

/** Makes an item's row of advice. */
final class AdvisedRows {
    private AdvisedRows() {}

    static AdvisedItem of(PreparedItem prepared, CatalogEntry.Valid entry, String objective, Recommendation advice) {
        Outcome outcome = inWholeUnits(entry, advice.outcome());
        Result planned = Result.of(entry, objective, outcome);
        Optional<Result.Baseline> today =
                advice.today().map(figures -> new Result.Baseline(figures.profitRate(), figures.roime()));
        Gain gain = advice.gain();
        AdvisedItem.Builder row = prepared.row(new Result(prepared.item(), objective, planned.outcome(), today))
                .action(advice.action(), reason(prepared, advice))
                .figure(AdviceFigure.EXPECTED_DEMAND, advice.expectedDemand())
                .figure(AdviceFigure.RIVAL_CHARGE, advice.rivalCharge())
                .figure(AdviceFigure.PRICE_GAIN, gain.expected())
                .figure(AdviceFigure.PRICE_GAIN_LOW, gain.low())
                .figure(AdviceFigure.PRICE_GAIN_HIGH, gain.high())
                .figure(AdviceFigure.CHANCE_OF_GAIN, advice.action().changesPrice() ? gain.chance() : Double.NaN);
        double currentPrice = prepared.item().number(ItemField.CURRENT_PRICE).orElseThrow();
        outcome.evaluation()
                .ifPresent(best ->
                        row.figure(AdviceFigure.PRICE_CHANGE, best.policy().price() / currentPrice - 1));
        return row.figure(AdviceFigure.ORDER_NOW, orderNow(prepared, advice.action(), outcome))
                .build();
    }

    /** For an item that has no demand to plan with, or a field that is missing or wrong. */
    static AdvisedItem withoutPlan(PreparedItem prepared, CatalogEntry entry, String objective) {
        boolean stopped = prepared.status() == FitStatus.DISCONTINUED;
        Outcome outcome = prepared.hasDemand() && entry instanceof CatalogEntry.Invalid invalid
                ? Result.of(invalid, objective).outcome()
                : Outcome.without(stopped ? Status.EXCLUDED : Status.INVALID, "");
        for (Notice notice : prepared.notices()) {
            outcome = outcome.noting(notice);
        }
        Action action = stopped ? Action.STOP : Action.KEEP;
        String reason = stopped
                ? "It has stopped selling."
                : prepared.hasDemand()
                        ? "A value is missing or wrong, so nothing changes."
                        : "The history is too thin to advise on.";
        return prepared.row(new Result(prepared.item(), objective, outcome, Optional.empty()))
                .action(action, reason)
                .figure(AdviceFigure.ORDER_NOW, orderNow(prepared, action, outcome))
                .build();
    }

    private static String reason(PreparedItem prepared, Recommendation advice) {
        if (prepared.hasDoubtfulCost() && advice.action() == Action.KEEP) {
            return "The cost is far above the price, so today's price stays until that is checked.";
        }
        return prepared.status() == FitStatus.PRICE_HELD
                        && advice.action() == Action.KEEP
                        && prepared.item().has(ItemField.PRICE)
                ? "The history does not show clearly how the price moves sales, so today's stays."
                : advice.reason();
    }

    /** As many lots as lift today's stock above the trigger. */
    private static double orderNow(PreparedItem prepared, Action action, Outcome outcome) {
        Double onHand = prepared.figures().get(AdviceFigure.STOCK_ON_HAND);
        if (onHand == null || outcome.evaluation().isEmpty()) {
            return onHand != null && action == Action.STOP ? 0 : Double.NaN;
        }
        Evaluation rule = outcome.evaluation().get();
        double shortfall = rule.orderAt() - Math.max(0, onHand);
        return shortfall < 0
                ? 0
                : rule.policy().lotSize()
                        * (Math.floor(shortfall / rule.policy().lotSize()) + 1);
    }

    /** Counted stock passes a trigger between two whole numbers when it falls to the lower one. */
    private static Outcome inWholeUnits(CatalogEntry.Valid entry, Outcome outcome) {
        double pack = entry.description().number(ItemField.PACK_SIZE).orElse(Double.NaN);
        if (pack != Math.rint(pack)) {
            return outcome;
        }
        return outcome.withEvaluation(best -> new Evaluation(
                best.policy(),
                best.cycleTime(),
                best.inventoryCostPerUnit(),
                best.expenseRate(),
                best.profitRate(),
                best.roime(),
                Math.floor(best.orderAt()),
                best.availability()));
    }
}

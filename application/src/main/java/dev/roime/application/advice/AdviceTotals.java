package dev.roime.application.advice;

import dev.roime.application.plan.Totals;
import dev.roime.domain.advice.Gain;
import dev.roime.domain.advice.PriceAdvisor;
import dev.roime.domain.advice.Prospect;
import dev.roime.domain.advice.Recommendation;
import dev.roime.domain.catalog.CatalogObjective;
import dev.roime.domain.item.Period;
import dev.roime.domain.notice.Notice;
import dev.roime.domain.objective.Objective;
import dev.roime.domain.policy.Evaluation;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.concurrent.Executor;
import java.util.function.Function;

/** The money of some items under today's prices, the advice and both aims, in one period. Totals of parts add up. */
record AdviceTotals(
        AdviceTotals.Money today,
        AdviceTotals.Money advised,
        AdviceTotals.Money profit,
        AdviceTotals.Money roime,
        Map<String, Gain> gainByCategory) {
    record Money(double expense, double profit) {
        static Money of(List<Optional<Evaluation>> policies, double[] weights) {
            double expense = 0;
            double profit = 0;
            for (int i = 0; i < policies.size(); i++) {
                expense += weights[i]
                        * policies.get(i).map(Evaluation::expenseRate).orElse(0.0);
                profit +=
                        weights[i] * policies.get(i).map(Evaluation::profitRate).orElse(0.0);
            }
            return new Money(expense, profit);
        }

        Money plus(Money other) {
            return new Money(expense + other.expense, profit + other.profit);
        }

        Totals named(String name) {
            return new Totals(name, expense, profit, OptionalDouble.empty(), OptionalDouble.empty());
        }
    }

    /** The three lists have an entry for each item. */
    static AdviceTotals of(
            List<Prospect> prospects,
            List<String> categories,
            List<Recommendation> advice,
            Optional<Period> period,
            Executor executor) {
        double[] weights = prospects.stream()
                .mapToDouble(prospect -> prospect.listing()
                        .item()
                        .period()
                        .map(own -> period.orElseThrow().in(own))
                        .orElse(1.0))
                .toArray();
        Map<String, Gain> gains = new TreeMap<>();
        for (int i = 0; i < weights.length; i++) {
            gains.merge(categories.get(i), advice.get(i).gain().times(weights[i]), Gain::plusInCategory);
        }
        Function<Objective, Money> best = objective ->
                Money.of(PriceAdvisor.of(CatalogObjective.each(objective)).bestPolicies(prospects, executor), weights);
        return new AdviceTotals(
                Money.of(advice.stream().map(Recommendation::today).toList(), weights),
                Money.of(
                        advice.stream().map(each -> each.outcome().evaluation()).toList(), weights),
                best.apply(Objective.maxProfit()),
                best.apply(Objective.maxRoime()),
                gains);
    }

    AdviceTotals plus(AdviceTotals other) {
        Map<String, Gain> gains = new TreeMap<>(gainByCategory);
        other.gainByCategory.forEach((category, gain) -> gains.merge(category, gain, Gain::plusInCategory));
        return new AdviceTotals(
                today.plus(other.today),
                advised.plus(other.advised),
                profit.plus(other.profit),
                roime.plus(other.roime),
                gains);
    }

    double advisedExpense() {
        return advised.expense;
    }

    Totals mostProfit() {
        return profit.named(Objective.maxProfit().name());
    }

    /** The fit's total was off by its bias when tested, and the gain may be off by as much. */
    AdviceSummary.Builder summary(String objective, Optional<Notice> accuracy) {
        Gain gain = gainByCategory.values().stream()
                .reduce(Gain.NONE, Gain::plusOtherCategories)
                .withLevelError(
                        accuracy.map(tested -> tested.figures().get("bias")).orElse(0.0));
        return AdviceSummary.builder(
                        today.named(AdviceSummary.TODAY),
                        List.of(
                                advised.named(objective),
                                mostProfit(),
                                roime.named(Objective.maxRoime().name())),
                        new AdviceSummary.TotalGain(gain.expected(), gain.low(), gain.high(), gain.chance()))
                .accuracy(accuracy);
    }
}

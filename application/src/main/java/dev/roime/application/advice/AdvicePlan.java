package dev.roime.application.advice;

import dev.roime.application.catalog.CatalogEntry;
import dev.roime.application.catalog.ItemField;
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
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.concurrent.Executor;

/** Plans some items together: their rows, and the totals to hold side by side. */
final class AdvicePlan {
    private final List<AdvisedItem> rows = new ArrayList<>();
    private final List<Prospect> prospects = new ArrayList<>();
    private final List<Recommendation> recommendations;
    private final Optional<Period> period;
    private final String objective;
    private final Executor executor;

    AdvicePlan(List<PreparedItem> items, AdviceOptions options, Executor executor) {
        this.executor = executor;
        objective = options.objective().name();
        List<CatalogEntry> entries = items.stream().map(PreparedItem::entry).toList();
        for (int i = 0; i < entries.size(); i++) {
            if (items.get(i).hasDemand() && entries.get(i) instanceof CatalogEntry.Valid valid) {
                prospects.add(items.get(i).prospect(valid));
            }
        }
        period = prospects.stream()
                .flatMap(prospect -> prospect.listing().item().period().stream())
                .findFirst();
        recommendations = options.advisor().advise(prospects, executor);
        Iterator<Recommendation> next = recommendations.iterator();
        for (int i = 0; i < entries.size(); i++) {
            PreparedItem prepared = items.get(i);
            rows.add(
                    prepared.hasDemand() && entries.get(i) instanceof CatalogEntry.Valid valid
                            ? AdvisedRows.of(prepared, valid, objective, next.next())
                            : AdvisedRows.withoutPlan(prepared, entries.get(i), objective));
        }
    }

    List<AdvisedItem> rows() {
        return rows;
    }

    AdviceSummary.Builder summary(Optional<Notice> accuracy) {
        List<Totals> plans = new ArrayList<>(List.of(totals(
                objective,
                recommendations.stream()
                        .map(each -> each.outcome().evaluation())
                        .toList())));
        for (Objective other : List.of(Objective.maxProfit(), Objective.maxRoime())) {
            plans.add(totals(
                    other.name(), PriceAdvisor.of(CatalogObjective.each(other)).bestPolicies(prospects, executor)));
        }
        Totals today = totals(
                AdviceSummary.TODAY,
                recommendations.stream().map(Recommendation::today).toList());
        Gain gain = gain().withLevelError(
                        accuracy.map(tested -> tested.figures().get("bias")).orElse(0.0));
        return AdviceSummary.builder(
                        today,
                        plans,
                        new AdviceSummary.TotalGain(gain.expected(), gain.low(), gain.high(), gain.chance()))
                .period(period)
                .accuracy(accuracy);
    }

    private Totals totals(String name, List<Optional<Evaluation>> policies) {
        double expense = 0;
        double profit = 0;
        for (int i = 0; i < policies.size(); i++) {
            expense += weight(i) * policies.get(i).map(Evaluation::expenseRate).orElse(0.0);
            profit += weight(i) * policies.get(i).map(Evaluation::profitRate).orElse(0.0);
        }
        return new Totals(name, expense, profit, OptionalDouble.empty(), OptionalDouble.empty());
    }

    private Gain gain() {
        Map<String, Gain> byCategory = new TreeMap<>();
        List<AdvisedItem> planned = rows.stream()
                .filter(row -> row.figure(AdviceFigure.PRICE_GAIN).isPresent())
                .toList();
        for (int i = 0; i < planned.size(); i++) {
            String category = planned.get(i).item().text(ItemField.CATEGORY).orElse("");
            byCategory.merge(category, recommendations.get(i).gain().times(weight(i)), Gain::plusInCategory);
        }
        return byCategory.values().stream().reduce(Gain.NONE, Gain::plusOtherCategories);
    }

    /** The number of a prospect's periods in one period of the totals. */
    private double weight(int index) {
        return prospects
                .get(index)
                .listing()
                .item()
                .period()
                .map(own -> period.orElseThrow().in(own))
                .orElse(1.0);
    }
}

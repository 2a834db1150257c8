package dev.roime.application.advice;

import dev.roime.application.catalog.CatalogEntry;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.plan.Totals;
import dev.roime.domain.advice.Gain;
import dev.roime.domain.advice.PriceAdvisor;
import dev.roime.domain.advice.Prospect;
import dev.roime.domain.advice.Recommendation;
import dev.roime.domain.catalog.CatalogObjective;
import dev.roime.domain.dataset.Dataset;
import dev.roime.domain.dataset.Placed;
import dev.roime.domain.item.Period;
import dev.roime.domain.notice.Notice;
import dev.roime.domain.objective.Objective;
import dev.roime.domain.policy.Evaluation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Plans some items together: their rows, and the totals to hold side by side. */
final class AdvicePlan {
    private static final List<Objective> COMPARED = List.of(Objective.maxProfit(), Objective.maxRoime());

    private final Dataset<Advised> parts;
    private final Optional<Period> period;
    private final String objective;

    /** @param items in parts that keep rivals together */
    AdvicePlan(Dataset<List<Placed<PreparedItem>>> items, AdviceOptions options) {
        String name = options.objective().name();
        Executor executor = items.executor();
        Dataset<Part> prepared = items.map(Part::of);
        Optional<Period> common =
                prepared.reduce(Part::firstPeriod, AdvicePlan::earlier).map(Placed::value);
        parts = options.advisor()
                .advise(
                        prepared,
                        Part::prospects,
                        (part, advice) ->
                                new Advised(part.rows(name, advice), Sums.of(part, advice, common, executor)));
        period = common;
        objective = name;
    }

    Dataset<List<Placed<AdvisedItem>>> rows() {
        return parts.map(Advised::rows);
    }

    AdviceSummary.Builder summary(Optional<Notice> accuracy, List<Notice> onTheFiles) {
        Sums sums = parts.reduce(Advised::sums, Sums::plus);
        SummaryNotices notices =
                parts.reduce(part -> new SummaryNotices(Placed.values(part.rows)), SummaryNotices::merge);
        List<Totals> plans = new ArrayList<>(List.of(sums.advised.named(objective)));
        for (int i = 0; i < COMPARED.size(); i++) {
            plans.add(sums.compared.get(i).named(COMPARED.get(i).name()));
        }
        Gain gain = sums.gainByCategory.values().stream()
                .reduce(Gain.NONE, Gain::plusOtherCategories)
                .withLevelError(
                        accuracy.map(tested -> tested.figures().get("bias")).orElse(0.0));
        return AdviceSummary.builder(
                        sums.today.named(AdviceSummary.TODAY),
                        plans,
                        new AdviceSummary.TotalGain(gain.expected(), gain.low(), gain.high(), gain.chance()))
                .period(period)
                .accuracy(accuracy)
                .notices(notices.with(accuracy, onTheFiles));
    }

    private static Optional<Placed<Period>> earlier(Optional<Placed<Period>> one, Optional<Placed<Period>> other) {
        return Stream.concat(one.stream(), other.stream()).min(Comparator.comparingLong(Placed::position));
    }

    /** An item as it is planned. It has a prospect if it has a demand and is valid. */
    private record Subject(PreparedItem item, CatalogEntry entry, Optional<Prospect> prospect) {
        static Subject of(Placed<PreparedItem> placed) {
            PreparedItem item = placed.value();
            CatalogEntry entry = item.entry();
            return new Subject(
                    item,
                    entry,
                    item.hasDemand() && entry instanceof CatalogEntry.Valid valid
                            ? Optional.of(item.prospect(valid, placed.position()))
                            : Optional.empty());
        }

        Optional<Period> period() {
            return prospect.flatMap(each -> each.listing().item().period());
        }
    }

    private record Part(List<Placed<Subject>> subjects) {
        static Part of(List<Placed<PreparedItem>> items) {
            return new Part(
                    items.stream().map(item -> item.with(Subject.of(item))).toList());
        }

        List<Subject> planned() {
            return Placed.values(subjects).stream()
                    .filter(subject -> subject.prospect.isPresent())
                    .toList();
        }

        List<Prospect> prospects() {
            return planned().stream()
                    .map(subject -> subject.prospect.orElseThrow())
                    .toList();
        }

        Optional<Placed<Period>> firstPeriod() {
            return subjects.stream()
                    .flatMap(subject -> subject.value().period().map(subject::with).stream())
                    .findFirst();
        }

        List<Placed<AdvisedItem>> rows(String objective, List<Recommendation> advice) {
            Iterator<Recommendation> next = advice.iterator();
            List<Placed<AdvisedItem>> rows = new ArrayList<>();
            for (Placed<Subject> placed : subjects) {
                Subject subject = placed.value();
                rows.add(placed.with(
                        subject.prospect.isPresent() && subject.entry instanceof CatalogEntry.Valid valid
                                ? AdvisedRows.of(subject.item, valid, objective, next.next())
                                : AdvisedRows.withoutPlan(subject.item, subject.entry, objective)));
            }
            return rows;
        }
    }

    private record Advised(List<Placed<AdvisedItem>> rows, Sums sums) {}

    private record Money(double expense, double profit) {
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

    /** A part's share of the totals, in their period. */
    private record Sums(Money today, Money advised, List<Money> compared, Map<String, Gain> gainByCategory) {
        static Sums of(Part part, List<Recommendation> advice, Optional<Period> period, Executor executor) {
            List<Subject> planned = part.planned();
            double[] weights = planned.stream()
                    .mapToDouble(subject -> subject.period()
                            .map(own -> period.orElseThrow().in(own))
                            .orElse(1.0))
                    .toArray();
            Map<String, Gain> gains = new TreeMap<>();
            for (int i = 0; i < planned.size(); i++) {
                String category =
                        planned.get(i).item.item().text(ItemField.CATEGORY).orElse("");
                gains.merge(category, advice.get(i).gain().times(weights[i]), Gain::plusInCategory);
            }
            return new Sums(
                    Money.of(advice.stream().map(Recommendation::today).toList(), weights),
                    Money.of(
                            advice.stream()
                                    .map(each -> each.outcome().evaluation())
                                    .toList(),
                            weights),
                    COMPARED.stream()
                            .map(other -> PriceAdvisor.of(CatalogObjective.each(other))
                                    .bestPolicies(part.prospects(), executor))
                            .map(policies -> Money.of(policies, weights))
                            .toList(),
                    gains);
        }

        Sums plus(Sums other) {
            Map<String, Gain> gains = new TreeMap<>(gainByCategory);
            other.gainByCategory.forEach((category, gain) -> gains.merge(category, gain, Gain::plusInCategory));
            return new Sums(
                    today.plus(other.today),
                    advised.plus(other.advised),
                    IntStream.range(0, compared.size())
                            .mapToObj(i -> compared.get(i).plus(other.compared.get(i)))
                            .toList(),
                    gains);
        }
    }
}

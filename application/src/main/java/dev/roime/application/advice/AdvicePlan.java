package dev.roime.application.advice;

import dev.roime.application.catalog.CatalogEntry;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.plan.Totals;
import dev.roime.domain.advice.Prospect;
import dev.roime.domain.advice.Recommendation;
import dev.roime.domain.dataset.Dataset;
import dev.roime.domain.dataset.Placed;
import dev.roime.domain.item.Period;
import dev.roime.domain.notice.Notice;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.stream.Stream;

/** Plans some items together: their rows, and the totals to hold side by side. */
final class AdvicePlan {
    /** Prices that stay move the expense a little, so a budget counts as binding only beyond this. */
    private static final double BINDING = 1.02;

    private final Dataset<Advised> parts;
    private final Optional<Period> period;
    private final String objective;
    private final boolean hasBudget;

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
                        (part, advice) -> new Advised(
                                part.rows(name, advice),
                                AdviceTotals.of(part.prospects(), part.categories(), advice, common, executor)));
        period = common;
        objective = name;
        hasBudget = options.goal().budget().isPresent();
    }

    Dataset<List<Placed<AdvisedItem>>> rows() {
        return parts.map(Advised::rows);
    }

    AdviceSummary.Builder summary(Optional<Notice> accuracy, List<Notice> onTheFiles) {
        AdviceTotals totals = parts.reduce(Advised::totals, AdviceTotals::plus);
        SummaryNotices notices =
                parts.reduce(part -> new SummaryNotices(Placed.values(part.rows)), SummaryNotices::merge);
        Optional<Totals> withoutBudget = Optional.of(totals.mostProfit())
                .filter(free -> hasBudget && free.expenseRate() > BINDING * totals.advisedExpense());
        return totals.summary(objective, accuracy)
                .period(period)
                .notices(notices.with(accuracy, withoutBudget, onTheFiles));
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

        List<String> categories() {
            return planned().stream()
                    .map(subject -> subject.item.item().text(ItemField.CATEGORY).orElse(""))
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

    private record Advised(List<Placed<AdvisedItem>> rows, AdviceTotals totals) {}
}

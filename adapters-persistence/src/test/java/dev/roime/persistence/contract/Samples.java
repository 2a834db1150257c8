package dev.roime.persistence.contract;

import dev.roime.application.advice.AdviceFigure;
import dev.roime.application.advice.AdviceSummary;
import dev.roime.application.advice.AdvisedItem;
import dev.roime.application.catalog.CatalogEntry;
import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.plan.PlanSummary;
import dev.roime.application.plan.PlannedItem;
import dev.roime.application.plan.Totals;
import dev.roime.application.result.Goal;
import dev.roime.application.result.Result;
import dev.roime.application.scenario.Revision;
import dev.roime.application.scenario.Scenario;
import dev.roime.domain.advice.Action;
import dev.roime.domain.budget.Budget;
import dev.roime.domain.fit.FitStatus;
import dev.roime.domain.notice.Notice;
import dev.roime.domain.objective.Outcome;
import dev.roime.domain.objective.OutcomeCode;
import dev.roime.domain.objective.Status;
import dev.roime.domain.policy.Evaluation;
import dev.roime.domain.policy.Policy;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Made-up scenarios. Their results are no solver's, so that a store which computed anything again would show it. */
public final class Samples {
    public static final String AWKWARD =
            "'; DROP TABLE roime_item; -- \"ü\" 春 🍊 %s ${instant} ? \\ \r\n\t\0 \uD83D \uFFFF0041 ";

    private static final double[] EDGES = {
        0.1 + 0.2, Double.MIN_VALUE, Double.MIN_NORMAL, 1e300, -1e-300, 1e15 + 0.125, 0x1p63, 0x1p53 + 2, 144, 0
    };

    private static final Notice NOTICE = Notice.about(OutcomeCode.LIMITS_CLASH, "price", "max_price")
            .figure("items", 3)
            .figure("seen", 0.1 + 0.2)
            .remedy("column", "a|b=%7C" + AWKWARD)
            .remedy("trend", "")
            .verbatim(AWKWARD);

    private Samples() {}

    public static Scenario small(String name, int number) {
        return scenario(
                name,
                number,
                Goal.ROIME,
                List.of(planned(CatalogEntry.of(sku("a" + number)), Goal.ROIME, Status.OPTIMAL, 1.5)));
    }

    /** Many items that differ only in their SKU. */
    public static Scenario repeated(String name, int items) {
        return scenario(
                name,
                1,
                Goal.BOTH,
                IntStream.range(0, items)
                        .mapToObj(i -> planned(CatalogEntry.of(sku("a" + i)), Goal.BOTH, Status.OPTIMAL, i))
                        .toList());
    }

    /** Every field and status, numbers at the edges of a double and of random bits, repeated and missing SKUs. */
    public static Scenario everything(String name, int number, Goal goal) {
        SplittableRandom random = new SplittableRandom(6);
        double[] numbers = DoubleStream.concat(
                        Arrays.stream(EDGES),
                        random.longs()
                                .mapToDouble(Double::longBitsToDouble)
                                .filter(x -> Math.abs(x) < 1e300)
                                .limit(1100))
                .toArray();
        List<PlannedItem> items = new ArrayList<>();
        for (double value : numbers) {
            ItemDescription.Builder item = ItemDescription.builder();
            for (ItemField field : ItemField.values()) {
                if (field.kind() == ItemField.Kind.TEXT) {
                    item.set(field, field.key() + AWKWARD);
                } else {
                    item.set(field, items.size() < EDGES.length ? value : value * random.nextDouble(0.5, 1));
                }
            }
            items.add(planned(CatalogEntry.of(item.build()), goal, Status.OPTIMAL, value));
        }
        for (Status status : Status.values()) {
            items.add(planned(CatalogEntry.of(sku("")), goal, status, 2));
        }
        items.add(planned(new CatalogEntry.Invalid(sku("007"), "Line 9: " + AWKWARD), goal, Status.INVALID, 0));
        return scenario(name, number, goal, items);
    }

    /** Advice with every action, and with each figure set in some rows and empty in others. */
    public static Scenario advice(String name, int number) {
        Scenario plan = everything(name, number, Goal.PROFIT);
        SplittableRandom random = new SplittableRandom(7);
        List<AdvisedItem> advised = new ArrayList<>();
        for (PlannedItem item : plan.items()) {
            AdvisedItem.Builder row = AdvisedItem.builder(
                            item.entry().description(), item.results().get(0))
                    .action(oneOf(Action.values(), random), random.nextBoolean() ? AWKWARD : "")
                    .fitStatus(oneOf(FitStatus.values(), random))
                    .fitNotices(List.of(NOTICE, Notice.plain("And more.")).subList(0, random.nextInt(3)));
            for (AdviceFigure figure : AdviceFigure.values()) {
                row.figure(figure, random.nextBoolean() ? random.nextDouble(-1, 1) : Double.NaN);
            }
            advised.add(row.build());
        }
        Revision head = plan.revision();
        AdviceSummary summary = AdviceSummary.builder(
                        totals("today", 0.3),
                        List.of(totals("profit", 0.7), totals("roime", 0.1)),
                        new AdviceSummary.TotalGain(0.4, -0.1, 0.1 + 0.8, 2.0 / 3))
                .settings(List.of(
                        new AdviceSummary.Setting("order_cost", AWKWARD, false, AWKWARD),
                        new AdviceSummary.Setting("max_stock", "", true, "By item.")))
                .accuracy(Optional.of(NOTICE))
                .notices(head.summary().details())
                .build();
        return Scenario.ofAdvice(
                new Revision(
                        name,
                        number,
                        head.savedAt(),
                        head.version(),
                        "",
                        head.goal(),
                        head.summary(),
                        Optional.of(summary)),
                advised);
    }

    /** All that a store must keep, in a form that compares doubles by their bits. */
    public static List<List<Object>> contents(List<PlannedItem> items) {
        return items.stream()
                .map(item -> List.of(item.entry().description(), Scenario.problemOf(item), item.results()))
                .toList();
    }

    private static <T> T oneOf(T[] choices, SplittableRandom random) {
        return choices[random.nextInt(choices.length)];
    }

    private static Totals totals(String objective, double profit) {
        return new Totals(objective, Math.PI, profit, OptionalDouble.empty(), OptionalDouble.empty());
    }

    private static ItemDescription sku(String sku) {
        return ItemDescription.builder().set(ItemField.SKU, sku).build();
    }

    private static PlannedItem planned(CatalogEntry entry, Goal goal, Status status, double value) {
        Outcome outcome = status == Status.OPTIMAL || status == Status.UNPROFITABLE
                ? new Outcome(
                        status,
                        Optional.of(new Evaluation(
                                Policy.ofLot(46.99, 144, 0.1), 0.7, 1.0 / 3, 5e8, value, value / 7, 12.5)),
                        value > 1 ? List.of("max_stock", "pack_size") : List.of(),
                        "")
                : Outcome.without(status, NOTICE).noting(Notice.plain("And more."));
        Optional<Result.Baseline> baseline =
                value > 0 ? Optional.of(new Result.Baseline(value, -0.25)) : Optional.empty();
        return new PlannedItem(
                entry,
                goal.objectiveNames().stream()
                        .map(name -> new Result(entry.description(), name, outcome, baseline))
                        .toList());
    }

    private static Scenario scenario(String name, int number, Goal goal, List<PlannedItem> items) {
        OptionalDouble budgeted = goal.budget().isPresent() ? OptionalDouble.of(0.1 + 0.7) : OptionalDouble.empty();
        PlanSummary summary = PlanSummary.of(
                items.size(),
                items.stream()
                        .flatMap(item -> item.results().stream())
                        .collect(
                                Collectors.groupingBy(result -> result.outcome().status(), Collectors.counting())),
                goal.objectiveNames().stream()
                        .map(each -> new Totals(each, Math.PI, number * Math.E, budgeted, budgeted, budgeted))
                        .toList(),
                goal.budget().flatMap(Budget::period),
                List.of(Notice.plain("Second by the alphabet."), NOTICE));
        return new Scenario(
                new Revision(name, number, Instant.parse("2026-03-29T01:30:00.120Z"), "0.0.1", AWKWARD, goal, summary),
                items);
    }
}

package dev.roime.application.scenario;

import dev.roime.application.advice.AdviceFigure;
import dev.roime.application.advice.AdvisedItem;
import dev.roime.application.plan.PlanSummary;
import dev.roime.application.plan.PlannedItem;
import dev.roime.application.plan.Totals;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Works out a {@link ScenarioDiff}. */
final class Comparison {
    private record Match(String before, String after) {}

    /** An item of a plan, or of advice. */
    private record Entry(PlannedItem planned, Optional<AdvisedItem> advice) {}

    private final Scenario before;
    private final Scenario after;
    private final List<Match> objectives;
    private final boolean bothAdvice;

    Comparison(Scenario before, Scenario after) {
        this.before = before;
        this.after = after;
        this.bothAdvice = !before.advised().isEmpty() && !after.advised().isEmpty();
        this.objectives = match(
                before.revision().goal().objectiveNames(),
                after.revision().goal().objectiveNames());
    }

    ScenarioDiff diff() {
        Map<String, Queue<Entry>> unmatched = new LinkedHashMap<>();
        for (Entry item : entries(before)) {
            unmatched.computeIfAbsent(sku(item), sku -> new ArrayDeque<>(1)).add(item);
        }
        List<ItemChange> changes = new ArrayList<>();
        long unchanged = 0;
        for (Entry item : entries(after)) {
            Optional<Entry> earlier =
                    Optional.ofNullable(unmatched.get(sku(item))).map(Queue::poll);
            if (!changes.addAll(compare(sku(item), earlier, Optional.of(item)))) {
                unchanged++;
            }
        }
        unmatched.forEach((sku, removed) ->
                removed.forEach(item -> changes.addAll(compare(sku, Optional.of(item), Optional.empty()))));
        return new ScenarioDiff(before.revision(), after.revision(), changes, unchanged, totals());
    }

    private static List<Entry> entries(Scenario scenario) {
        List<AdvisedItem> advised = scenario.advised();
        return IntStream.range(0, scenario.items().size())
                .mapToObj(i -> new Entry(
                        scenario.items().get(i), advised.isEmpty() ? Optional.empty() : Optional.of(advised.get(i))))
                .toList();
    }

    private static List<Match> match(List<String> before, List<String> after) {
        Iterator<String> onlyBefore =
                before.stream().filter(name -> !after.contains(name)).iterator();
        List<Match> matches = new ArrayList<>();
        for (String name : after) {
            if (before.contains(name)) {
                matches.add(new Match(name, name));
            } else if (onlyBefore.hasNext()) {
                matches.add(new Match(onlyBefore.next(), name));
            }
        }
        return matches;
    }

    private List<ItemChange> compare(String sku, Optional<Entry> was, Optional<Entry> is) {
        return objectives.stream()
                .map(match -> new ItemChange(
                        sku,
                        was.flatMap(item -> side(item, match.before())),
                        is.flatMap(item -> side(item, match.after()))))
                .filter(change -> !change.before()
                        .map(this::essence)
                        .equals(change.after().map(this::essence)))
                .toList();
    }

    /** Messages do not count: they name line numbers, and their wording changes between versions. */
    private List<Object> essence(ItemChange.Side side) {
        return List.of(
                side.item(),
                side.result().outcome().status(),
                side.result().outcome().evaluation(),
                side.advice().filter(advice -> bothAdvice).map(Comparison::verdict));
    }

    private static List<Object> verdict(AdvisedItem advice) {
        return List.of(
                advice.action(),
                advice.figure(AdviceFigure.PRICE_GAIN_LOW),
                advice.figure(AdviceFigure.PRICE_GAIN_HIGH));
    }

    private static Optional<ItemChange.Side> side(Entry item, String objective) {
        return item.planned().results().stream()
                .filter(result -> result.objective().equals(objective))
                .findFirst()
                .map(result -> new ItemChange.Side(item.planned().entry().description(), result, item.advice()));
    }

    private List<TotalChange> totals() {
        PlanSummary was = before.revision().summary();
        PlanSummary is = after.revision().summary();
        double scale = was.period().isPresent() && is.period().isPresent()
                ? is.period().get().in(was.period().get())
                : 1;
        return objectives.stream()
                .flatMap(match -> totalsOf(was, match.before())
                        .flatMap(first -> totalsOf(is, match.after())
                                .map(second -> new TotalChange(scaled(first, scale), second))))
                .toList();
    }

    private static Stream<Totals> totalsOf(PlanSummary summary, String objective) {
        return summary.totals().stream().filter(totals -> totals.objective().equals(objective));
    }

    private static Totals scaled(Totals totals, double scale) {
        return new Totals(
                totals.objective(),
                totals.expenseRate() * scale,
                totals.profitRate() * scale,
                totals.hurdle(),
                totals.upperBound().stream().map(bound -> bound * scale).findFirst(),
                totals.profitGain().stream().map(gain -> gain * scale).findFirst());
    }

    private static String sku(Entry item) {
        return item.planned().entry().description().sku();
    }
}

package dev.roime.application.scenario;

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
import java.util.stream.Stream;

/** Works out a {@link ScenarioDiff}. */
final class Comparison {
    private record Match(String before, String after) {}

    private final Scenario before;
    private final Scenario after;
    private final List<Match> objectives;

    Comparison(Scenario before, Scenario after) {
        this.before = before;
        this.after = after;
        this.objectives = match(
                before.revision().goal().objectiveNames(),
                after.revision().goal().objectiveNames());
    }

    ScenarioDiff diff() {
        Map<String, Queue<PlannedItem>> unmatched = new LinkedHashMap<>();
        for (PlannedItem item : before.items()) {
            unmatched.computeIfAbsent(sku(item), sku -> new ArrayDeque<>(1)).add(item);
        }
        List<ItemChange> changes = new ArrayList<>();
        long unchanged = 0;
        for (PlannedItem item : after.items()) {
            Optional<PlannedItem> earlier =
                    Optional.ofNullable(unmatched.get(sku(item))).map(Queue::poll);
            if (!changes.addAll(compare(sku(item), earlier, Optional.of(item)))) {
                unchanged++;
            }
        }
        unmatched.forEach((sku, removed) ->
                removed.forEach(item -> changes.addAll(compare(sku, Optional.of(item), Optional.empty()))));
        return new ScenarioDiff(before.revision(), after.revision(), changes, unchanged, totals());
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

    private List<ItemChange> compare(String sku, Optional<PlannedItem> was, Optional<PlannedItem> is) {
        return objectives.stream()
                .map(match -> new ItemChange(
                        sku,
                        was.flatMap(item -> side(item, match.before())),
                        is.flatMap(item -> side(item, match.after()))))
                .filter(change -> !change.before()
                        .map(Comparison::essence)
                        .equals(change.after().map(Comparison::essence)))
                .toList();
    }

    /** Messages do not count: they name line numbers, and their wording changes between versions. */
    private static List<Object> essence(ItemChange.Side side) {
        return List.of(
                side.item(),
                side.result().outcome().status(),
                side.result().outcome().evaluation());
    }

    private static Optional<ItemChange.Side> side(PlannedItem item, String objective) {
        return item.results().stream()
                .filter(result -> result.objective().equals(objective))
                .findFirst()
                .map(result -> new ItemChange.Side(item.entry().description(), result));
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

    private static String sku(PlannedItem item) {
        return item.entry().description().sku();
    }
}

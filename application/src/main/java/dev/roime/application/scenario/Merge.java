package dev.roime.application.scenario;

import dev.roime.application.plan.PlannedItem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** One import: fits incoming revisions among those that a store has, without touching the latter. */
final class Merge {
    private final ScenarioRepository.Transaction store;
    private final Map<String, History> histories = new HashMap<>();

    Merge(ScenarioRepository.Transaction store) {
        this.store = store;
    }

    List<Imported> addAll(Iterator<Scenario> revisions) {
        List<Imported> report = new ArrayList<>();
        revisions.forEachRemaining(incoming -> {
            SaveRequest.checkName(incoming.revision().name());
            report.add(histories
                    .computeIfAbsent(incoming.revision().name(), History::new)
                    .merge(incoming));
        });
        return List.copyOf(report);
    }

    private static boolean sameItems(List<PlannedItem> some, List<PlannedItem> others) {
        return some.size() == others.size()
                && IntStream.range(0, some.size()).allMatch(i -> same(some.get(i), others.get(i)));
    }

    private static boolean same(PlannedItem one, PlannedItem other) {
        return one.entry().description().equals(other.entry().description())
                && one.results().equals(other.results());
    }

    /** The state of the import under one name. */
    private final class History {
        private final List<Revision> unmatched;
        private final Set<Integer> taken = new HashSet<>();
        private int previous;

        History(String name) {
            unmatched = new ArrayList<>(store.history(name));
            unmatched.forEach(revision -> taken.add(revision.number()));
        }

        Imported merge(Scenario incoming) {
            Revision source = incoming.revision();
            // The number is left out of the comparison, since an earlier import may have changed it.
            Optional<Revision> twin = unmatched.stream()
                    .filter(held -> held.equals(source.numbered(held.number())))
                    .filter(held -> held.advice().isPresent()
                            ? store.advised(held).equals(incoming.advised())
                            : sameItems(store.items(held), incoming.items()))
                    .findFirst();
            if (twin.isPresent()) {
                unmatched.remove(twin.get());
                previous = twin.get().number();
            } else {
                boolean fits = source.number() > previous && !taken.contains(source.number());
                previous = fits ? source.number() : store.highestNumber(source.name()) + 1;
                taken.add(previous);
                StoredAdvice.addWhole(
                        store, new Scenario(source.numbered(previous), incoming.items(), incoming.advised()));
            }
            return new Imported(source.name(), source.number(), previous, twin.isEmpty());
        }
    }
}

package com.example.scenarios;

import dev.roime.application.plan.PlannedItem;
import dev.roime.application.scenario.Revision;
import dev.roime.application.scenario.Scenario;
import dev.roime.application.scenario.ScenarioRef;
import dev.roime.application.scenario.ScenarioRepository;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** A repository adapter of our own: a ledger in memory that strikes entries out and never erases them. */
final class Ledger implements ScenarioRepository {
    private volatile List<Entry> entries = List.of();

    @Override
    public <T> T read(Function<View, T> query) {
        return query.apply(new Draft(entries));
    }

    @Override
    public synchronized <T> T write(Function<Transaction, T> change) {
        List<Entry> draft = new ArrayList<>(entries);
        T answer = change.apply(new Draft(draft));
        entries = List.copyOf(draft);
        return answer;
    }

    private record Entry(Scenario scenario, boolean struckOut) {
        Revision revision() {
            return scenario.revision();
        }

        boolean isNamed(String name) {
            return revision().name().equals(name);
        }
    }

    private record Draft(List<Entry> entries) implements Transaction {
        @Override
        public List<Revision> list(String after, int limit) {
            return standing()
                    .map(entry -> entry.revision().name())
                    .filter(name -> name.compareTo(after) > 0)
                    .distinct()
                    .sorted()
                    .limit(limit)
                    .flatMap(name -> find(ScenarioRef.latest(name)).stream())
                    .toList();
        }

        @Override
        public List<Revision> history(String name) {
            return standing()
                    .filter(entry -> entry.isNamed(name))
                    .map(Entry::revision)
                    .sorted(Comparator.comparingInt(Revision::number))
                    .toList();
        }

        @Override
        public List<PlannedItem> items(Revision revision) {
            return standing()
                    .filter(entry -> entry.revision().equals(revision))
                    .flatMap(entry -> entry.scenario().items().stream())
                    .toList();
        }

        @Override
        public int highestNumber(String name) {
            return entries.stream()
                    .filter(entry -> entry.isNamed(name))
                    .mapToInt(entry -> entry.revision().number())
                    .max()
                    .orElse(0);
        }

        @Override
        public void add(Scenario scenario) {
            entries.add(new Entry(scenario, false));
        }

        @Override
        public void remove(String name) {
            entries.replaceAll(entry -> entry.isNamed(name) ? new Entry(entry.scenario(), true) : entry);
        }

        private Stream<Entry> standing() {
            return entries.stream().filter(entry -> !entry.struckOut());
        }
    }
}

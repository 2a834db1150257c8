package dev.roime.application.scenario;

import dev.roime.application.plan.PlannedItem;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** The whole port, in memory: a change works on a copy, which replaces the original only if it succeeds. */
final class MemoryRepository implements ScenarioRepository {
    private State state = new State(new TreeMap<>(), new HashMap<>());
    int writes;

    @Override
    public synchronized <T> T read(Function<View, T> query) {
        return query.apply(state);
    }

    @Override
    public synchronized <T> T write(Function<Transaction, T> change) {
        writes++;
        State copy = new State(new TreeMap<>(state.scenarios), new HashMap<>(state.highest));
        T answer = change.apply(copy);
        state = copy;
        return answer;
    }

    private record State(NavigableMap<String, List<Scenario>> scenarios, Map<String, Integer> highest)
            implements Transaction {
        @Override
        public List<Revision> list(String after, int limit) {
            return scenarios.tailMap(after, false).keySet().stream()
                    .limit(limit)
                    .map(name -> find(ScenarioRef.latest(name)).orElseThrow())
                    .toList();
        }

        @Override
        public List<Revision> history(String name) {
            return named(name)
                    .map(Scenario::revision)
                    .sorted(Comparator.comparingInt(Revision::number))
                    .toList();
        }

        @Override
        public List<PlannedItem> items(Revision revision) {
            return named(revision.name())
                    .filter(each -> each.revision().equals(revision))
                    .findFirst()
                    .orElseThrow()
                    .items();
        }

        @Override
        public int highestNumber(String name) {
            return highest.getOrDefault(name, 0);
        }

        @Override
        public void add(Scenario scenario) {
            String name = scenario.revision().name();
            scenarios.put(name, Stream.concat(named(name), Stream.of(scenario)).toList());
            highest.merge(name, scenario.revision().number(), Math::max);
        }

        @Override
        public void remove(String name) {
            scenarios.remove(name);
        }

        private Stream<Scenario> named(String name) {
            return scenarios.getOrDefault(name, List.of()).stream();
        }
    }
}

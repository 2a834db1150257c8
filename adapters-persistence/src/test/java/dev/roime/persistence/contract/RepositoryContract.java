package dev.roime.persistence.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.roime.application.advice.AdvisedItem;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.plan.PlannedItem;
import dev.roime.application.result.Goal;
import dev.roime.application.scenario.Revision;
import dev.roime.application.scenario.Scenario;
import dev.roime.application.scenario.ScenarioRef;
import dev.roime.application.scenario.ScenarioRepository;
import dev.roime.domain.budget.Budget;
import dev.roime.domain.item.Period;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * What {@link ScenarioRepository} promises, as JUnit tests. To check a store of your own, extend this class. It is in
 * this module's test jar, and needs JUnit Jupiter and AssertJ.
 */
public abstract class RepositoryContract {

    /** The store under test: the same one throughout a test, and empty at its start. */
    protected abstract ScenarioRepository repository();

    @Test
    public void aNewStoreReadsAsEmpty() {
        assertThat(list("", 10)).isEmpty();
        assertThat(history("a")).isEmpty();
    }

    @Test
    public void aRemovedScenarioKeepsItsHighestNumber() {
        Stream.of(Samples.small("a", 7), Samples.small("a", 3), Samples.small("b", 1))
                .forEach(this::add);

        int highest = repository().write(store -> {
            store.remove("a");
            return store.highestNumber("a");
        });

        assertThat(highest).isEqualTo(7);
        assertThat(list("", 10)).containsExactly("b@1");
    }

    @Test
    public void givesTheFieldsInUseAndTheItemsFromAnyPlace() {
        Scenario saved = Samples.repeated("a", 10);
        add(saved);

        Set<ItemField> fields = repository().read(store -> store.fields(saved.revision()));
        List<PlannedItem> rest = repository().read(store -> store.items(saved.revision(), 7, 5));

        assertThat(fields).containsExactly(ItemField.SKU);
        assertThat(Samples.contents(rest))
                .isEqualTo(Samples.contents(saved.items().subList(7, 10)));
    }

    @Test
    public void everythingComesBackBitForBit() {
        List<Goal> goals = List.of(
                Goal.PROFIT,
                Goal.fromUncheckedOptions("no-longer-registered", 0.2, null, Goal.ROIME),
                new Goal(true, true, OptionalDouble.of(0.1 + 0.2), Optional.empty()),
                Goal.within(Budget.of(1e6 / 3, Period.WEEK)),
                Goal.within(Budget.of(0)));
        for (int i = 0; i < goals.size(); i++) {
            Scenario saved = Samples.everything(Samples.AWKWARD, i + 1, goals.get(i));
            add(saved);

            assertThat(find(ScenarioRef.latest(Samples.AWKWARD))).contains(saved.revision());
            assertThat(Samples.contents(items(saved.revision()))).isEqualTo(Samples.contents(saved.items()));
        }
    }

    @Test
    public void adviceComesBackWithItsIntervalsAndSettings() {
        Scenario plan = Samples.small("a", 1);
        Scenario advice = Samples.advice("a", 2);
        add(plan);
        add(advice);

        List<AdvisedItem> advised = repository().read(store -> store.advised(advice.revision()));

        assertThat(history("a")).containsExactly(plan.revision(), advice.revision());
        assertThat(advised).isEqualTo(advice.advised());
    }

    @Test
    public void findsAndListsByExactNameInCodePointOrder() {
        Stream.of("b", "é", "a_", "B", "a%", "a").forEach(name -> add(Samples.small(name, 1)));
        add(Samples.small("b", 10));
        add(Samples.small("b", 2));

        assertThat(list("", 10)).containsExactly("B@1", "a@1", "a%@1", "a_@1", "b@10", "é@1");
        assertThat(list("a%", 2)).containsExactly("a_@1", "b@10");
        assertThat(history("b")).extracting(Revision::number).containsExactly(1, 2, 10);
        assertThat(find(ScenarioRef.of("b", 2))).contains(Samples.small("b", 2).revision());
        assertThat(find(ScenarioRef.of("b", 3))).isEmpty();
        assertThat(history("a%")).hasSize(1);
    }

    @Test
    public void aChangeThatFailsLeavesNoTrace() {
        add(Samples.small("a", 1));

        assertThatThrownBy(() -> repository().write(store -> {
                    store.remove("a");
                    store.add(Samples.small("b", 1));
                    assertThat(store.list("", 10)).extracting(Revision::name).containsExactly("b");
                    throw new IllegalStateException("halfway");
                }))
                .hasMessage("halfway");

        assertThat(list("", 10)).containsExactly("a@1");
        assertThat(repository().<Integer>write(store -> store.highestNumber("b")))
                .isZero();
    }

    @Test
    public void writersTakeTurnsEvenOnANewStore() {
        ExecutorService threads = Executors.newFixedThreadPool(8);
        List<CompletableFuture<Integer>> saves = Stream.generate(() -> CompletableFuture.supplyAsync(
                        () -> repository().write(store -> {
                            int number = store.highestNumber("a") + 1;
                            store.add(Samples.small("a", number));
                            return number;
                        }),
                        threads))
                .limit(8)
                .toList();
        threads.shutdown();

        assertThat(saves.stream().map(CompletableFuture::join)).containsExactlyInAnyOrder(1, 2, 3, 4, 5, 6, 7, 8);
        assertThat(history("a")).hasSize(8);
    }

    protected static void add(ScenarioRepository target, Scenario scenario) {
        target.write(store -> {
            store.add(scenario);
            return scenario;
        });
    }

    protected void add(Scenario scenario) {
        add(repository(), scenario);
    }

    protected List<String> list(String after, int limit) {
        return repository().read(store -> store.list(after, limit)).stream()
                .map(each -> each.ref().toString())
                .toList();
    }

    protected List<Revision> history(String name) {
        return repository().read(store -> store.history(name));
    }

    protected Optional<Revision> find(ScenarioRef ref) {
        return repository().read(store -> store.find(ref));
    }

    protected List<PlannedItem> items(Revision revision) {
        return repository().read(store -> store.items(revision));
    }
}

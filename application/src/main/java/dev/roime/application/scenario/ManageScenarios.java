package dev.roime.application.scenario;

import dev.roime.application.Progress;
import dev.roime.application.RoimeException;
import dev.roime.application.advice.Advice;
import dev.roime.application.catalog.ItemSource;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Inbound port: saving, recalling and comparing scenarios. An unknown name or revision is a {@code RoimeException} of
 * the kind {@code NOT_FOUND}, and an expected revision that is not the latest one of the kind {@code STALE_REVISION}.
 */
public interface ManageScenarios {
    /** Plans the items and adds them, with their results, as the next revision. Invalid rows are kept too. */
    Saved save(SaveRequest request, ItemSource items, Progress progress);

    /** Adds advice as the next revision, as it is but for its histories. The request has the goal that it was made for. */
    default Saved save(SaveRequest request, Advice advice) {
        throw new UnsupportedOperationException(getClass().getName() + " saves only plans.");
    }

    /** A revision as it was stored. Nothing is computed again. */
    Scenario show(ScenarioRef ref);

    /**
     * One page of the scenarios.
     *
     * @param after the empty string for the first page, then each page's {@code next}
     * @param limit from 1 to {@link ScenarioPage#MAX_SIZE}
     */
    ScenarioPage list(String after, int limit);

    /** Every revision of a scenario, oldest first. */
    List<Revision> history(String name);

    /** Removes a scenario with all its revisions; if a revision is expected, only while that one is the latest. */
    void delete(String name, OptionalInt expectedRevision);

    /**
     * Adds exported revisions: all of them or, on any failure, none. One that the store already holds is skipped. One
     * whose number is taken gets the next number, so nothing is overwritten. Other changes wait until this ends.
     */
    List<Imported> importAll(Iterator<Scenario> revisions);

    /** Like {@link #show}, for a reader that can take the items bit by bit. */
    default StoredPlan open(ScenarioRef ref) {
        return StoredPlan.of(show(ref));
    }

    /** Returns if the store can be read. */
    default void checkHealth() {
        list("", 1);
    }

    /** The latest revision of every scenario, from all pages. */
    default List<Revision> listAll() {
        List<Revision> all = new ArrayList<>();
        Optional<String> after = Optional.of("");
        while (after.isPresent()) {
            ScenarioPage page = list(after.get(), ScenarioPage.MAX_SIZE);
            all.addAll(page.scenarios());
            after = page.next();
        }
        return List.copyOf(all);
    }

    default ScenarioDiff diff(ScenarioRef before, ScenarioRef after) {
        return ScenarioDiff.between(show(before), show(after));
    }

    /**
     * The whole history of one scenario, or of all. Each revision's items are fetched when its turn comes, and an export
     * of all passes over what has been deleted by then.
     */
    default Iterator<Scenario> export(Optional<String> name) {
        return everyRevision(name, this::show);
    }

    /** Like {@link #export}, with each revision {@linkplain #open opened}. */
    default Iterator<StoredPlan> openAll(Optional<String> name) {
        return everyRevision(name, this::open);
    }

    private <T> Iterator<T> everyRevision(Optional<String> name, Function<ScenarioRef, T> fetch) {
        if (name.isPresent()) {
            return history(name.get()).stream()
                    .map(revision -> fetch.apply(revision.ref()))
                    .iterator();
        }
        List<Revision> revisions = listAll().stream()
                .flatMap(latest -> unlessDeleted(() -> history(latest.name())).flatMap(List::stream))
                .toList();
        return revisions.stream()
                .flatMap(revision -> unlessDeleted(() -> fetch.apply(revision.ref())))
                .iterator();
    }

    private static <T> Stream<T> unlessDeleted(Supplier<T> fetch) {
        try {
            return Stream.of(fetch.get());
        } catch (RoimeException e) {
            if (e.kind() == RoimeException.Kind.NOT_FOUND) {
                return Stream.empty();
            }
            throw e;
        }
    }
}

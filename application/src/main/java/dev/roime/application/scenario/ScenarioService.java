package dev.roime.application.scenario;

import dev.roime.application.Progress;
import dev.roime.application.RoimeException;
import dev.roime.application.advice.Advice;
import dev.roime.application.advice.AdviceSummary;
import dev.roime.application.catalog.ItemSource;
import dev.roime.application.plan.PlanCatalog;
import dev.roime.application.plan.PlanSummary;
import dev.roime.application.plan.PlannedItem;
import dev.roime.application.result.Goal;
import dev.roime.domain.InvalidValueException;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;

/** Scenarios, kept in any repository. */
public final class ScenarioService implements ManageScenarios {
    /** Some megabytes in memory, and enough to make the cost of a query small. */
    private static final int PAGE_ITEMS = 4096;

    private final ScenarioRepository repository;
    private final PlanCatalog planner;
    private final Clock clock;
    private final String version;

    @Inject
    public ScenarioService(ScenarioRepository repository, PlanCatalog planner) {
        this(repository, planner, Clock.systemUTC(), ownVersion());
    }

    ScenarioService(ScenarioRepository repository, PlanCatalog planner, Clock clock, String version) {
        this.repository = repository;
        this.planner = planner;
        this.clock = clock;
        this.version = version;
    }

    @Override
    public Saved save(SaveRequest request, ItemSource items, Progress progress) {
        // Planning comes before the transaction, so that other writers wait only for the writing.
        List<PlannedItem> planned = new ArrayList<>();
        PlanSummary summary = planner.plan(new CappedSource(items), request.goal(), planned::addAll, progress);
        return add(request, request.goal(), summary, Optional.empty(), revision -> new Scenario(revision, planned));
    }

    @Override
    public Saved save(SaveRequest request, Advice advice) {
        Scenario.checkSize(advice.items().size());
        return add(
                request,
                StoredAdvice.goal(request.goal(), advice),
                StoredAdvice.summary(advice),
                Optional.of(advice.summary()),
                revision -> Scenario.ofAdvice(revision, advice.items()));
    }

    @Override
    public Scenario show(ScenarioRef ref) {
        return repository.read(store -> {
            Revision revision = require(store, ref);
            return revision.advice().isPresent()
                    ? Scenario.ofAdvice(revision, store.advised(revision))
                    : new Scenario(revision, store.items(revision));
        });
    }

    /** Each page is a read of its own, so that a slow reader holds up no writer. A revision never changes. */
    @Override
    public StoredPlan open(ScenarioRef ref) {
        return repository.read(store -> {
            Revision revision = require(store, ref);
            return new StoredPlan(
                    revision,
                    store.fields(revision),
                    store.items(revision, 0, PAGE_ITEMS),
                    sent -> readMore(revision, later -> later.items(revision, sent, PAGE_ITEMS)),
                    () -> readMore(revision, later -> later.advised(revision)));
        });
    }

    @Override
    public ScenarioPage list(String after, int limit) {
        if (limit < 1 || limit > ScenarioPage.MAX_SIZE) {
            throw InvalidValueException.of(
                    "limit", limit, "from 1 to " + ScenarioPage.MAX_SIZE, "Ask for the rest page by page.");
        }
        List<Revision> found = repository.read(store -> store.list(after, limit + 1));
        return found.size() > limit
                ? new ScenarioPage(
                        found.subList(0, limit),
                        Optional.of(found.get(limit - 1).name()))
                : new ScenarioPage(found, Optional.empty());
    }

    @Override
    public List<Revision> history(String name) {
        List<Revision> history = repository.read(store -> store.history(name));
        if (history.isEmpty()) {
            throw unknown(name);
        }
        return List.copyOf(history);
    }

    @Override
    public void delete(String name, OptionalInt expectedRevision) {
        // Looking first keeps a mistaken delete from creating a store.
        repository.read(store -> require(store, ScenarioRef.latest(name)));
        repository.write(store -> {
            Revision latest = require(store, ScenarioRef.latest(name));
            expect(expectedRevision, name, Optional.of(latest));
            store.remove(name);
            return latest;
        });
    }

    @Override
    public List<Imported> importAll(Iterator<Scenario> revisions) {
        return revisions.hasNext() ? repository.write(store -> new Merge(store).addAll(revisions)) : List.of();
    }

    private Saved add(
            SaveRequest request,
            Goal goal,
            PlanSummary summary,
            Optional<AdviceSummary> advice,
            Function<Revision, Scenario> withItems) {
        if (summary.items() == 0) {
            throw RoimeException.invalidInput("There are no items, so nothing was saved. Give at least one.");
        }
        String name = request.name();
        return repository.write(store -> {
            Optional<Revision> latest = store.find(ScenarioRef.latest(name));
            expect(request.expectedRevision(), name, latest);
            Revision revision = new Revision(
                    name,
                    store.highestNumber(name) + 1,
                    clock.instant(),
                    version,
                    request.note(),
                    goal,
                    summary,
                    advice);
            StoredAdvice.addWhole(store, withItems.apply(revision));
            return new Saved(revision, latest.isEmpty());
        });
    }

    private <T> T readMore(Revision revision, Function<ScenarioRepository.View, T> query) {
        return repository.read(store -> {
            // After a delete, an import can bring another revision under the same number.
            if (!store.find(revision.ref()).equals(Optional.of(revision))) {
                throw new RoimeException(
                        RoimeException.Kind.NOT_FOUND,
                        "Scenario \"" + revision.ref() + "\" was deleted while it was being read.");
            }
            return query.apply(store);
        });
    }

    private static Revision require(ScenarioRepository.View store, ScenarioRef ref) {
        return store.find(ref)
                .orElseThrow(() -> store.find(ScenarioRef.latest(ref.name()))
                        .map(latest -> new RoimeException(
                                RoimeException.Kind.NOT_FOUND,
                                "Scenario \"" + ref.name() + "\" has no revision "
                                        + ref.revision().orElseThrow() + ". Its latest is " + latest.number()
                                        + ", and its history lists them all."))
                        .orElseGet(() -> unknown(ref.name())));
    }

    private static RoimeException unknown(String name) {
        return new RoimeException(
                RoimeException.Kind.NOT_FOUND,
                "There is no scenario named \"" + name + "\". List the scenarios to see their names.");
    }

    private static void expect(OptionalInt expected, String name, Optional<Revision> latest) {
        int actual = latest.map(Revision::number).orElse(0);
        if (expected.orElse(actual) != actual) {
            throw new RoimeException(
                    RoimeException.Kind.STALE_REVISION,
                    "Scenario \"" + name + "\" " + (actual == 0 ? "does not exist" : "is at revision " + actual)
                            + ", which is not what the change expected. Nothing was changed. Fetch it and try again.");
        }
    }

    /** Only a jar has a manifest to name the version. */
    private static String ownVersion() {
        return Objects.requireNonNullElse(ScenarioService.class.getPackage().getImplementationVersion(), "unreleased");
    }
}

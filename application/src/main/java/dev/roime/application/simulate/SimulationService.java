package dev.roime.application.simulate;

import dev.roime.application.Progress;
import dev.roime.application.RoimeException;
import dev.roime.application.Workers;
import dev.roime.application.catalog.CatalogEntry;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.catalog.ItemSource;
import dev.roime.application.plan.PlanService;
import dev.roime.application.simulate.SimulationAnswer.Stretch;
import dev.roime.domain.dataset.Dataset;
import dev.roime.domain.item.Item;
import dev.roime.domain.notice.Notice;
import dev.roime.domain.notice.NoticeTally;
import dev.roime.domain.objective.Outcome;
import dev.roime.domain.policy.Evaluation;
import dev.roime.domain.simulation.Simulation;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.ToDoubleFunction;

/** Plans and simulates in this process. Every rule has the same seed, so a row does not depend on the order of rows. */
public final class SimulationService implements SimulateRules {
    /** With more, each run would be too short to tell anything. */
    private static final int MAX_RULES = 20_000;

    /** The share of the limit on events that runs of the usual length may take together. */
    private static final double USUAL_SHARE_OF_LIMIT = 0.5;

    /** With fewer cycles, the stretches behind the standard error are not independent. */
    private static final int FEWEST_CYCLES = 200;

    // A promise is missed if the profit is off by this many standard errors, and by this share.
    private static final double MISSED_ERRORS = 4;
    private static final double MISSED_SHARE = 0.02;

    private static final int DRAWN_RULES = 12;
    private static final int DRAWN_CYCLES = 8;
    private static final int DRAWN_STEPS = 400;

    private final Executor executor;

    private record Row(Subject subject, Outcome outcome, Optional<SimulatedRun> run) {}

    @Inject
    public SimulationService() {
        this(Workers.shared());
    }

    public SimulationService(Executor executor) {
        this.executor = executor;
    }

    @Override
    public SimulationAnswer simulate(ItemSource items, SimulationRequest request, Progress progress) {
        List<Subject> subjects =
                request.lotSize().isPresent() ? given(items, request) : planned(items, request, progress);
        ToDoubleFunction<Subject> periods = periods(subjects, request);
        List<Row> rows = Dataset.of(subjects, executor)
                .map(subject -> run(subject, periods.applyAsDouble(subject), request.seed()))
                .toList();
        NoticeTally notices = new NoticeTally();
        List<SimulatedRule> rules = new ArrayList<>();
        List<Stretch> stretches = new ArrayList<>();
        for (Row row : rows) {
            Subject subject = row.subject;
            notices.add(subject.sku(), row.outcome.notices());
            rules.add(SimulatedRule.of(subject.sku(), subject.objective(), row.outcome.status(), row.run)
                    .saying(row.outcome.codes(), row.outcome.message()));
            if (row.run.isPresent() && stretches.size() < DRAWN_RULES) {
                stretches.add(stretch(subject, row.run.get(), request.seed()));
            }
        }
        return SimulationAnswer.of(rules, stretches, notices.summaries());
    }

    private List<Subject> planned(ItemSource items, SimulationRequest request, Progress progress) {
        List<Subject> subjects = new ArrayList<>();
        new PlanService(executor)
                .plan(
                        items,
                        request.goal(),
                        batch -> batch.forEach(item ->
                                item.results().forEach(result -> add(subjects, Subject.planned(item.entry(), result)))),
                        progress);
        return subjects;
    }

    private static List<Subject> given(ItemSource items, SimulationRequest request) {
        long orderAt = (long) request.orderAt().orElseThrow();
        long lotSize = (long) request.lotSize().orElseThrow();
        List<Subject> subjects = new ArrayList<>();
        for (Optional<ItemSource.Batch> batch = items.nextBatch(); batch.isPresent(); batch = items.nextBatch()) {
            for (CatalogEntry entry : batch.get().entries()) {
                add(subjects, Subject.given(entry, orderAt, lotSize));
            }
        }
        return subjects;
    }

    private static void add(List<Subject> subjects, Subject subject) {
        if (subjects.size() == MAX_RULES) {
            throw RoimeException.invalidInput(Notice.about(SimulationCode.TOO_MANY_RULES)
                    .figure("limit", MAX_RULES)
                    .saying("A simulation takes at most {limit:rule|rules}. Simulate a part of the catalogue."));
        }
        subjects.add(subject);
    }

    /** The length asked for, or else the usual one, shortened as far as the number of rules requires. */
    private static ToDoubleFunction<Subject> periods(List<Subject> subjects, SimulationRequest request) {
        double usualEvents = subjects.stream()
                .mapToDouble(subject -> subject.events(subject.usualPeriods()))
                .sum();
        double share = Math.min(1, USUAL_SHARE_OF_LIMIT * (double) Simulation.MAX_EVENTS / usualEvents);
        ToDoubleFunction<Subject> periods =
                subject -> request.periods().orElseGet(() -> Math.ceil(share * subject.usualPeriods()));
        Simulation.requireWithinLimit(
                subjects.stream()
                        .mapToDouble(subject -> subject.events(periods.applyAsDouble(subject)))
                        .sum(),
                request.periods().orElse(1));
        return periods;
    }

    private static Row run(Subject subject, double periods, long seed) {
        if (subject.item().isEmpty()) {
            return new Row(subject, subject.outcome(), Optional.empty());
        }
        Evaluation promise = subject.promise();
        Simulation simulation = Simulation.of(subject.item().get(), subject.rule(), periods, seed);
        SimulatedRun run = SimulatedRun.builder(subject.rule(), periods)
                .promisedProfitRate(promise.profitRate())
                .promisedAvailability(promise.availability().orElse(1))
                .profitRate(simulation.profitRate())
                .profitRateSe(simulation.profitRateSe())
                .roime(simulation.roime())
                .availability(simulation.availability())
                .averageStock(simulation.averageStock())
                .build();
        return new Row(
                subject,
                verdict(promise, run).map(subject.outcome()::noting).orElse(subject.outcome()),
                Optional.of(run));
    }

    private static Optional<Notice> verdict(Evaluation promise, SimulatedRun run) {
        double cycles = run.periods() / promise.cycleTime();
        if (cycles < FEWEST_CYCLES) {
            return Optional.of(Notice.about(SimulationCode.SHORT_RUN, "periods")
                    .figure("orders", Math.rint(cycles))
                    .saying("The run holds about {orders:order|orders}, so its standard error is rough."));
        }
        double shortfall = promise.profitRate() - run.profitRate();
        if (shortfall <= Math.max(MISSED_ERRORS * run.profitRateSe(), MISSED_SHARE * Math.abs(promise.profitRate()))) {
            return Optional.empty();
        }
        Notice.Builder notice = Notice.about(SimulationCode.PROMISE_MISSED, "profit_rate")
                .figure("promised", promise.profitRate())
                .figure("earned", run.profitRate());
        if (promise.availability().isEmpty()) {
            notice.remedy(ItemField.DEMAND_MODEL.key(), "random");
        }
        return Optional.of(notice.saying("The rule promised {promised} a period, and earned {earned}."));
    }

    private static Stretch stretch(Subject subject, SimulatedRun run, long seed) {
        Item item = subject.item().orElseThrow();
        double periods = Math.min(
                run.periods(), Math.ceil(DRAWN_CYCLES * subject.promise().cycleTime()));
        return new Stretch(
                subject.sku(),
                subject.objective(),
                periods,
                Simulation.stockOverTime(item, run.rule(), periods, DRAWN_STEPS, seed));
    }
}

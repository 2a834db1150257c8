package dev.roime.application.scenario;

import dev.roime.application.RoimeException;
import dev.roime.application.advice.Advice;
import dev.roime.application.advice.AdviceSummary;
import dev.roime.application.plan.PlanSummary;
import dev.roime.application.plan.Totals;
import dev.roime.application.result.Goal;
import dev.roime.domain.InvalidValueException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Advice in the terms that every revision has, so that it is listed and compared as a plan is. */
final class StoredAdvice {
    private StoredAdvice() {}

    /** Advice has one row an item, which of several objectives is for the last. */
    static Goal goal(Goal asked, Advice advice) {
        Goal goal = asked.hurdle().isPresent()
                ? Goal.hurdleRate(asked.hurdle().getAsDouble())
                : asked.equals(Goal.BOTH) ? Goal.PROFIT : asked;
        String expected = goal.objectiveNames().get(0);
        Optional<String> other = Stream.concat(
                        Stream.of(advice.summary().advised().objective()),
                        advice.items().stream().map(item -> item.result().objective()))
                .filter(objective -> !objective.equals(expected))
                .findFirst();
        if (other.isPresent()) {
            throw new InvalidValueException(
                    "objective",
                    "is " + expected + ", but the advice is for " + other.get()
                            + ". Give the objective, hurdle or budget that it was made with.");
        }
        return goal;
    }

    static PlanSummary summary(Advice advice) {
        AdviceSummary whole = advice.summary();
        Totals advised = whole.advised();
        return PlanSummary.of(
                advice.items().size(),
                advice.items().stream()
                        .collect(Collectors.groupingBy(
                                item -> item.result().outcome().status(), Collectors.counting())),
                List.of(new Totals(
                        advised.objective(),
                        advised.expenseRate(),
                        advised.profitRate(),
                        advised.hurdle(),
                        advised.upperBound(),
                        OptionalDouble.of(whole.gain().expected()))),
                whole.period(),
                whole.notices());
    }

    /** Adds a revision, and fails the change if the store would give back only a part of it. */
    static void addWhole(ScenarioRepository.Transaction store, Scenario scenario) {
        store.add(scenario);
        Revision revision = scenario.revision();
        if (revision.advice().isPresent()
                && (store.find(revision.ref()).flatMap(Revision::advice).isEmpty()
                        || store.advised(revision).isEmpty())) {
            throw new RoimeException(
                    RoimeException.Kind.STORE_FAILED, "This store holds plans but not advice, so nothing was saved.");
        }
    }
}

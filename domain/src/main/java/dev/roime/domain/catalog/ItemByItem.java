package dev.roime.domain.catalog;

import dev.roime.domain.internal.Parallel;
import dev.roime.domain.internal.search.Criterion;
import dev.roime.domain.internal.solver.Solver;
import dev.roime.domain.objective.HurdleRate;
import dev.roime.domain.objective.Objective;
import dev.roime.domain.objective.Outcome;
import dev.roime.domain.objective.Status;
import dev.roime.domain.policy.Evaluation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;

/** One objective for every item. No item that pays by itself is dropped for its rivals' sake. */
record ItemByItem(Objective objective) implements CatalogObjective {
    /** Prices converge by about the diversion each round. */
    private static final int MOST_ROUNDS = 60;

    @Override
    public String name() {
        return objective.name();
    }

    @Override
    public CatalogOutcome optimize(List<Listing> listings, Executor executor) {
        List<Outcome> outcomes =
                new ArrayList<>(Parallel.map(listings, listing -> objective.optimize(listing.item()), executor));
        List<RivalGroup> groups = RivalGroup.in(listings);
        List<List<Outcome>> priced = Parallel.map(
                groups,
                group ->
                        price(group, group.members().stream().map(outcomes::get).toList(), executor),
                executor);
        for (int group = 0; group < groups.size(); group++) {
            List<Integer> members = groups.get(group).members();
            for (int i = 0; i < members.size(); i++) {
                outcomes.set(members.get(i), priced.get(group).get(i));
            }
        }
        return CatalogOutcome.of(outcomes);
    }

    @Override
    public Optional<Objective> forOneItem() {
        return Optional.of(objective);
    }

    /** @param alone the outcomes as if there were no rivals, from which the rounds start */
    private List<Outcome> price(RivalGroup group, List<Outcome> alone, Executor executor) {
        List<Rival> rivals = group.rivals();
        List<Optional<Evaluation>> answers =
                alone.stream().map(Outcome::evaluation).toList();
        for (int round = 0; round < MOST_ROUNDS && (group.adopt(answers) > Rival.SETTLED || round == 0); round++) {
            group.exchange(hurdle(group));
            answers = Parallel.map(rivals, this::respond, executor);
        }
        rivals.forEach(Rival::settle);
        group.exchange(hurdle(group));
        return Parallel.map(rivals, this::conclude, executor);
    }

    /** An item that takes more from its rivals than it earns gets its least harmful policy, as the solver finds it. */
    private Optional<Evaluation> respond(Rival rival) {
        return criterion()
                .map(criterion -> Solver.solve(rival.charged(), criterion).evaluation())
                .orElseGet(() -> objective.optimize(rival.charged()).evaluation());
    }

    /** An item that would still move, as between two price endings, stays where its rivals' sales were reckoned. */
    private Outcome conclude(Rival rival) {
        if (rival.isRunaway()) {
            return RivalGroup.runaway();
        }
        Outcome best = objective.optimize(rival.charged());
        boolean wouldMove = best.optimum().filter(answer -> !rival.isAt(answer)).isPresent();
        return wouldMove || isOutweighed(best) ? objective.optimize(rival.atItsPrice()) : rival.atTrueCosts(best);
    }

    private static boolean isOutweighed(Outcome charged) {
        return charged.status() == Status.UNPROFITABLE || charged.status() == Status.EXCLUDED;
    }

    /** The best return is the most profit once money is charged that very return (Dinkelbach). */
    private double hurdle(RivalGroup group) {
        return criterion()
                .map(criterion -> criterion.perPeriod() ? criterion.hurdle() : group.roime())
                .orElse(0.0);
    }

    /** Known for the built-in objectives, whose rounds then skip the wording of an outcome. */
    private Optional<Criterion> criterion() {
        if (objective instanceof HurdleRate stated) {
            return Optional.of(Criterion.profitOver(stated.rate()));
        }
        if (objective.equals(Objective.maxProfit())) {
            return Optional.of(Criterion.profitOver(0));
        }
        return objective.equals(Objective.maxRoime()) ? Optional.of(Criterion.RETURN) : Optional.empty();
    }
}

package dev.roime.domain.catalog;

import dev.roime.domain.internal.Parallel;
import dev.roime.domain.item.Item;
import dev.roime.domain.objective.HurdleRate;
import dev.roime.domain.objective.Objective;
import dev.roime.domain.objective.Outcome;
import dev.roime.domain.objective.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;

/** One objective for every item. No item that pays by itself is dropped for its rivals' sake. */
record ItemByItem(Objective objective) implements CatalogObjective {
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
        List<Outcome> outcomes = alone;
        for (int round = 0; round < RivalGroup.MOST_ROUNDS; round++) {
            double moved = 0;
            for (int i = 0; i < rivals.size(); i++) {
                moved = Math.max(moved, rivals.get(i).adopt(outcomes.get(i).evaluation(), false));
            }
            group.exchange(hurdle(group));
            if (round > 0 && moved < RivalGroup.SETTLED) {
                break;
            }
            outcomes = Parallel.map(rivals, this::respond, executor);
        }
        rivals.forEach(Rival::settle);
        group.exchange(hurdle(group));
        return Parallel.map(rivals, this::conclude, executor);
    }

    /** An item that takes more from its rivals than it earns gets its least harmful policy. */
    private Outcome respond(Rival rival) {
        Item charged = rival.charged();
        Outcome best = objective.optimize(charged);
        return isOutweighed(best) ? Objective.maxRoime().optimize(charged) : best;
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
        if (objective instanceof HurdleRate stated) {
            return stated.rate();
        }
        return objective.equals(Objective.maxRoime()) ? group.roime() : 0;
    }
}

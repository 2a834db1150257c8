package dev.roime.domain.catalog;

import dev.roime.domain.budget.Allocation;
import dev.roime.domain.budget.Budget;
import dev.roime.domain.item.Item;
import dev.roime.domain.notice.Notice;
import dev.roime.domain.objective.Objective;
import dev.roime.domain.objective.Outcome;
import dev.roime.domain.objective.Status;
import dev.roime.domain.policy.Evaluation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The most profit for a total expense. With rivals, each round shares the whole budget again, so none overspends. */
record SharedBudget(Budget budget) implements CatalogObjective {
    /** A round costs a whole allocation, so there are fewer than for a group alone, and they end sooner. */
    private static final int MOST_ROUNDS = 16;

    private static final double SETTLED = 1e-4;

    /** Items at the margin can swap places for ever. From this round on, one that is left out stays out. */
    private static final int LAST_ROUND_TO_RETURN = 6;

    @Override
    public String name() {
        return Objective.hurdleRate(0).name();
    }

    @Override
    public CatalogOutcome optimize(List<Listing> listings, Executor executor) {
        List<Item> items = new ArrayList<>(listings.stream().map(Listing::item).toList());
        IntPredicate mustStock = index -> listings.get(index).mustStock();
        Allocation allocation = Allocation.of(items, budget, mustStock, executor);
        List<RivalGroup> groups = RivalGroup.in(listings);
        if (groups.isEmpty()) {
            return CatalogOutcome.of(allocation);
        }
        Map<Integer, Rival> rivals = new LinkedHashMap<>();
        groups.forEach(group -> IntStream.range(0, group.members().size())
                .forEach(i -> rivals.put(group.members().get(i), group.rivals().get(i))));
        List<Outcome> outcomes = new ArrayList<>(allocation.outcomes());
        for (int round = 0; round < MOST_ROUNDS && (adopt(rivals, outcomes) > SETTLED || round == 0); round++) {
            double hurdle = allocation.hurdle();
            groups.forEach(group -> group.exchange(hurdle));
            rivals.forEach((index, rival) -> items.set(index, rival.charged()));
            boolean mayReturn = round <= LAST_ROUND_TO_RETURN;
            List<Integer> open = IntStream.range(0, items.size())
                    .filter(index -> mayReturn
                            || !rivals.containsKey(index)
                            || !rivals.get(index).isDropped())
                    .boxed()
                    .toList();
            allocation = Allocation.of(
                    open.stream().map(items::get).toList(), budget, i -> mustStock.test(open.get(i)), executor);
            for (int i = 0; i < open.size(); i++) {
                outcomes.set(open.get(i), allocation.outcomes().get(i));
            }
        }
        rivals.forEach((index, rival) -> outcomes.set(
                index, conclude(rival, outcomes.get(index), listings.get(index).item())));
        return CatalogOutcome.withoutBound(outcomes, allocation);
    }

    /** Returns the largest relative change of a price. */
    private static double adopt(Map<Integer, Rival> rivals, List<Outcome> outcomes) {
        double moved = 0;
        for (Map.Entry<Integer, Rival> rival : rivals.entrySet()) {
            Optional<Evaluation> answer = outcomes.get(rival.getKey()).evaluation();
            moved = Math.max(moved, rival.getValue().adopt(answer, answer.isEmpty()));
        }
        return moved;
    }

    private static Outcome conclude(Rival rival, Outcome charged, Item alone) {
        if (rival.isRunaway()) {
            return RivalGroup.runaway();
        }
        if (charged.status() != Status.UNPROFITABLE) {
            return rival.atTrueCosts(charged);
        }
        Optional<Evaluation> kept = charged.evaluation().map(rival::atTrueCosts);
        if (kept.isPresent()) {
            return kept.get().profitRate() > 0
                    ? Outcome.optimal(kept.get())
                    : Objective.maxRoime().optimize(rival.atItsPrice());
        }
        Outcome own = Objective.maxProfit().optimize(alone);
        return own.status() != Status.OPTIMAL
                ? own
                : Outcome.without(
                        Status.EXCLUDED,
                        Notice.about(CatalogNotice.RIVALS_EARN_MORE, "diversion", "must_stock")
                                .saying(
                                        "Left out by the budget: its rivals earn more on the sales that it leaves them."));
    }
}

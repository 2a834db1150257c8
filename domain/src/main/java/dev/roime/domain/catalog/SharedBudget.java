package dev.roime.domain.catalog;

import dev.roime.domain.budget.Allocation;
import dev.roime.domain.budget.Budget;
import dev.roime.domain.dataset.Dataset;
import dev.roime.domain.dataset.Dataset.Combiner;
import dev.roime.domain.dataset.Dataset.Mapper;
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
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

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
        return optimize(Dataset.of(List.of(listings), executor), all -> all, (all, outcome) -> outcome)
                .toList()
                .get(0);
    }

    @Override
    public <P, R> Dataset<R> optimize(
            Dataset<P> source, Mapper<P, List<Listing>> listings, Combiner<P, CatalogOutcome, R> result) {
        Dataset<Part<P>> parts = allocate(source.map(part -> new Part<>(part, listings.apply(part))));
        if (!parts.<Boolean>reduce(part -> !part.groups.isEmpty(), Boolean::logicalOr)) {
            return parts.map(part -> result.apply(part.source, CatalogOutcome.of(part.allocation())));
        }
        for (int round = 0; round < MOST_ROUNDS; round++) {
            parts = parts.map(Part::adopt);
            if (round > 0 && parts.<Double>reduce(part -> part.moved, Math::max) <= SETTLED) {
                break;
            }
            boolean mayReturn = round <= LAST_ROUND_TO_RETURN;
            parts = allocate(parts.map(part -> part.exchange(mayReturn)));
        }
        return parts.map(part -> result.apply(part.source, part.concluded()));
    }

    private <P> Dataset<Part<P>> allocate(Dataset<Part<P>> parts) {
        return Allocation.of(parts, Part::claims, budget, Part::take);
    }

    /** Some listings with all their rivals, as they stand in the present round. Each step changes it, and returns it. */
    private static final class Part<P> {
        private final P source;
        private final List<Listing> listings;
        private final List<RivalGroup> groups;
        private final Map<Integer, Rival> rivals = new LinkedHashMap<>();
        private final List<Item> items;
        private final List<Outcome> outcomes = new ArrayList<>();

        /** The listings that take part in the next allocation. */
        private int[] open;

        private @Nullable Allocation allocation;

        /** The largest relative change of a price in the last round. */
        private double moved;

        Part(P source, List<Listing> listings) {
            this.source = source;
            this.listings = listings;
            groups = RivalGroup.in(listings);
            groups.forEach(group -> IntStream.range(0, group.members().size())
                    .forEach(i ->
                            rivals.put(group.members().get(i), group.rivals().get(i))));
            items = new ArrayList<>(listings.stream().map(Listing::item).toList());
            open = IntStream.range(0, items.size()).toArray();
        }

        List<Allocation.Claim> claims() {
            return IntStream.of(open)
                    .mapToObj(i -> new Allocation.Claim(
                            items.get(i),
                            listings.get(i).mustStock(),
                            listings.get(i).position()))
                    .toList();
        }

        Part<P> take(Allocation next) {
            if (allocation == null) {
                outcomes.addAll(next.outcomes());
            }
            allocation = next;
            for (int i = 0; i < open.length; i++) {
                outcomes.set(open[i], next.outcomes().get(i));
            }
            return this;
        }

        Allocation allocation() {
            return Objects.requireNonNull(allocation);
        }

        Part<P> adopt() {
            moved = 0;
            rivals.forEach((index, rival) -> {
                Optional<Evaluation> answer = outcomes.get(index).evaluation();
                moved = Math.max(moved, rival.adopt(answer, answer.isEmpty()));
            });
            return this;
        }

        Part<P> exchange(boolean mayReturn) {
            groups.forEach(group -> group.exchange(allocation().hurdle()));
            rivals.forEach((index, rival) -> items.set(index, rival.charged()));
            open = IntStream.range(0, items.size())
                    .filter(index -> mayReturn
                            || !rivals.containsKey(index)
                            || !rivals.get(index).isDropped())
                    .toArray();
            return this;
        }

        CatalogOutcome concluded() {
            rivals.forEach((index, rival) -> outcomes.set(
                    index,
                    conclude(rival, outcomes.get(index), listings.get(index).item())));
            return CatalogOutcome.withoutBound(outcomes, allocation());
        }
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

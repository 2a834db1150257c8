package dev.roime.domain.budget;

import dev.roime.domain.budget.Knapsack.Pick;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Spends what a common hurdle rate leaves over. Profit is not concave in an item's expense, so the best use may be a
 * scaled-down item, or another choice of items altogether. The few items nearest the margin each get a menu of policies
 * at many levels of expense, a knapsack picks from the menus, and the menus are refined around the best picks.
 */
final class RemainderSearch {
    private static final int MARGINAL_ITEMS = 6;
    private static final int FIRST_LEVELS = 96;
    private static final int ROUNDS = 8;
    private static final int RIVALS = 6;

    /** The gap to the upper bound that is accepted, per item: a long catalogue is costly to refine and gains little. */
    private static final double GAP_PER_ITEM = 1e-9;

    private final List<Bidder> bidders;
    private final HurdleSearch dual;
    private final double budget;
    private Basket best;

    private RemainderSearch(List<Bidder> bidders, HurdleSearch dual, double budget) {
        this.bidders = bidders;
        this.dual = dual;
        this.budget = budget;
        best = dual.basket();
    }

    static Basket best(List<Bidder> bidders, HurdleSearch dual, double budget) {
        RemainderSearch search = new RemainderSearch(bidders, dual, budget);
        if (!search.closeEnough()) {
            List<Integer> marginal = search.marginalItems();
            search.giveRemainderToOneOf(marginal);
            if (!search.closeEnough()) {
                search.refine(search.menus(marginal));
            }
        }
        return search.best;
    }

    private boolean closeEnough() {
        return best.profit() >= dual.upperBound() * (1 - GAP_PER_ITEM * bidders.size());
    }

    /** The items that jump at the hurdle rate, the least served first, then those that it costs least to add or drop. */
    private List<Integer> marginalItems() {
        double[] rank = new double[bidders.size()];
        Arrays.setAll(rank, i -> {
            Purchase last = bidders.get(i).lastToGo();
            return dual.jump(i) > 0
                    ? best.purchases().get(i).expense() - budget
                    : Math.abs(last.profit() - dual.hurdle() * last.expense());
        });
        return IntStream.range(0, rank.length)
                .filter(i -> bidders.get(i).bestReturn() > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> rank[i]))
                .limit(MARGINAL_ITEMS)
                .toList();
    }

    private void giveRemainderToOneOf(List<Integer> marginal) {
        Basket start = best;
        for (int index : marginal) {
            List<Purchase> purchases = new ArrayList<>(start.purchases());
            purchases.set(
                    index, bidders.get(index).within(purchases.get(index).expense() + (budget - start.expense())));
            consider(purchases);
        }
    }

    /** A menu for each marginal item, and last, one for all the others that are stocked. */
    private List<Menu> menus(List<Integer> marginal) {
        List<Menu> menus = new ArrayList<>();
        marginal.forEach(index -> menus.add(new Menu.OneItem(index, bidders.get(index), best)));
        List<Integer> others = IntStream.range(0, bidders.size())
                .filter(i -> best.purchases().get(i).expense() > 0 && !marginal.contains(i))
                .boxed()
                .toList();
        if (!others.isEmpty()) {
            menus.add(new Menu.Group(others, bidders, dual.hurdle(), best));
        }
        return menus;
    }

    private void refine(List<Menu> menus) {
        List<Menu> single =
                menus.stream().filter(Menu.OneItem.class::isInstance).toList();
        double inPlay =
                Math.min(budget, single.stream().mapToDouble(Menu::dearest).sum());
        double firstStep = (inPlay > 0 ? inPlay : budget) / FIRST_LEVELS;
        single.parallelStream()
                .forEach(menu ->
                        IntStream.rangeClosed(1, FIRST_LEVELS).forEach(level -> menu.extendNear(level * firstStep)));

        double step = firstStep;
        for (int round = 0; round < ROUNDS && !closeEnough(); round++) {
            List<Pick> picks = Knapsack.picks(menus, budget);
            if (picks.isEmpty()) {
                return;
            }
            Pick leader = Collections.max(picks, Comparator.comparingDouble(Pick::profit));
            consider(purchases(menus, leader));
            step /= 2;
            for (double change : new double[] {-step, step, budget - leader.expense()}) {
                extend(menus, leader, change);
            }
            // A pick that leaves a little money unspent may overtake the leader once an item takes that money.
            picks.stream()
                    .filter(pick -> budget - pick.expense() < 4 * firstStep)
                    .sorted(Comparator.comparingDouble(pick -> dual.hurdle() * pick.expense() - pick.profit()))
                    .limit(RIVALS)
                    .forEach(rival -> extend(single, rival, budget - rival.expense()));
        }
        Knapsack.picks(menus, budget).stream()
                .max(Comparator.comparingDouble(Pick::profit))
                .ifPresent(leader -> consider(purchases(menus, leader)));
    }

    private static void extend(List<Menu> menus, Pick pick, double change) {
        List<Basket> baskets = pick.baskets();
        IntStream.range(0, menus.size())
                .parallel()
                .forEach(i -> menus.get(i).extendNear(baskets.get(i).expense() + change));
    }

    private List<Purchase> purchases(List<Menu> menus, Pick pick) {
        List<Purchase> purchases = new ArrayList<>(best.purchases());
        List<Basket> baskets = pick.baskets();
        for (int i = 0; i < menus.size(); i++) {
            List<Integer> members = menus.get(i).members();
            for (int member = 0; member < members.size(); member++) {
                purchases.set(members.get(member), baskets.get(i).purchases().get(member));
            }
        }
        return purchases;
    }

    private void consider(List<Purchase> purchases) {
        Basket basket = Basket.of(purchases);
        if (basket.expense() <= budget && basket.profit() > best.profit()) {
            best = basket;
        }
    }
}

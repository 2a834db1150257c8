package dev.roime.domain.catalog;

import dev.roime.domain.internal.rivals.Diversion;
import dev.roime.domain.notice.Notice;
import dev.roime.domain.objective.Outcome;
import dev.roime.domain.objective.Status;
import dev.roime.domain.policy.Evaluation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Items that take each other's sales. One more unit of an item costs the shop the diverted share of the others'
 * margins. So each round charges that to every item, solves the items one by one, and passes on the sales that moved.
 * Where no price moves any more, none can be changed alone to the group's gain.
 */
final class RivalGroup {
    private final List<Integer> members;
    private final List<Rival> rivals;
    private @Nullable Diversion diversion;

    private RivalGroup(List<Integer> members, List<Listing> listings) {
        this.members = members;
        rivals = members.stream()
                .map(listings::get)
                .map(listing -> new Rival(listing.item(), listing.rivalry().orElseThrow()))
                .toList();
    }

    /** The groups in which some sales can move. */
    static List<RivalGroup> in(List<Listing> listings) {
        Map<String, List<Integer>> byGroup = new LinkedHashMap<>();
        for (int i = 0; i < listings.size(); i++) {
            int index = i;
            listings.get(i)
                    .rivalry()
                    .ifPresent(rivalry -> byGroup.computeIfAbsent(rivalry.group(), first -> new ArrayList<>())
                            .add(index));
        }
        return byGroup.values().stream()
                .filter(members -> members.size() > 1)
                .map(members -> new RivalGroup(members, listings))
                .filter(group -> group.rivals.stream().anyMatch(rival -> rival.diversion() > 0))
                .toList();
    }

    /** The items' places in the catalogue. */
    List<Integer> members() {
        return members;
    }

    List<Rival> rivals() {
        return rivals;
    }

    /** Moves every item to its answer, and returns the largest relative change of a price. */
    double adopt(List<Optional<Evaluation>> answers) {
        double moved = 0;
        for (int i = 0; i < rivals.size(); i++) {
            moved = Math.max(moved, rivals.get(i).adopt(answers.get(i), false));
        }
        return moved;
    }

    /** Tells every item of the others' present prices. Money costs {@code hurdle}. */
    void exchange(double hurdle) {
        if (diversion == null) {
            diversion = new Diversion(each(Rival::salesToday), each(Rival::diversion));
        }
        double[] shifts = diversion.shifts(each(Rival::lift));
        double[] charges = diversion.charges(each(rival -> rival.margin(hurdle)));
        for (int i = 0; i < rivals.size(); i++) {
            rivals.get(i).meet(shifts[i], charges[i], hurdle);
        }
    }

    /** The group's total profit over its total expense. */
    double roime() {
        double expense = Arrays.stream(each(rival -> rival.perDay(Evaluation::expenseRate)))
                .sum();
        return expense > 0
                ? Arrays.stream(each(rival -> rival.perDay(Evaluation::profitRate)))
                                .sum()
                        / expense
                : 0;
    }

    static Outcome runaway() {
        return Outcome.without(
                Status.UNBOUNDED,
                Notice.about(CatalogNotice.RIVALS_UNBOUNDED, "diversion", "max_price_change")
                        .remedy("max_price_change", "10%")
                        .saying("The category keeps so much of its lost sales that higher prices are always better."));
    }

    private double[] each(ToDoubleFunction<Rival> figure) {
        return rivals.stream().mapToDouble(figure).toArray();
    }
}

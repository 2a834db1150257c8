package dev.roime.domain.advice;

import dev.roime.domain.catalog.Listing;
import dev.roime.domain.internal.rivals.Diversion;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * Shares a plan's gain over today among the items whose prices bring it. What one price wins or costs its rivals counts
 * for that price. Margins are taken halfway between today's and the new ones, which splits evenly what two changes do
 * together (the Shapley value).
 */
final class Attribution {
    private final List<Move> moves;
    private final ToDoubleFunction<Move> hurdle;
    private final double[] charges;
    private final double[] amounts;

    /** A move's gain, and what each further unit that it sells costs the rivals. */
    record Share(Gain gain, double rivalCharge) {}

    private Attribution(List<Move> group, ToDoubleFunction<Move> hurdle) {
        moves = group;
        this.hurdle = hurdle;
        double[] today = each(Move::salesToday);
        double[] lifts = each(Move::lift);
        double[] margins = each(move -> (move.margin(move.today(), hurdle.applyAsDouble(move))
                        + move.margin(move.planned(), hurdle.applyAsDouble(move)))
                / 2);
        Diversion diversion = new Diversion(today, each(move -> move.prospect().diversion()));
        double[] shifts = diversion.shifts(lifts);
        charges = diversion.charges(margins);
        amounts = new double[moves.size()];
        Arrays.setAll(
                amounts,
                i -> moves.get(i).surplusChange(hurdle.applyAsDouble(moves.get(i)))
                        - today[i] * (margins[i] * shifts[i] + charges[i] * (lifts[i] - 1)));
        passRemaindersToMovers();
    }

    /** A gain for each move, in {@code G − hurdle·C}. They add up to the whole. */
    static List<Share> of(List<Move> moves, ToDoubleFunction<Move> hurdle) {
        Map<Object, List<Integer>> groups = new HashMap<>();
        for (int i = 0; i < moves.size(); i++) {
            Optional<Object> group = moves.get(i).prospect().listing().rivalry().map(Listing.Rivalry::group);
            groups.computeIfAbsent(group.orElse(i), first -> new ArrayList<>()).add(i);
        }
        List<Share> shares = new ArrayList<>(Collections.nCopies(moves.size(), new Share(Gain.NONE, 0)));
        for (List<Integer> members : groups.values()) {
            Attribution group = new Attribution(members.stream().map(moves::get).toList(), hurdle);
            for (int i = 0; i < members.size(); i++) {
                shares.set(members.get(i), group.share(i));
            }
        }
        return shares;
    }

    /** Ordering is not linear in sales, which leaves a little with the items whose price stays. */
    private void passRemaindersToMovers() {
        double remainder = 0;
        double weight = 0;
        for (int i = 0; i < amounts.length; i++) {
            weight += moves.get(i).changesPrice() ? Math.abs(amounts[i]) : 0;
            remainder += stays(i) ? amounts[i] : 0;
        }
        for (int i = 0; i < amounts.length && weight > 0; i++) {
            if (stays(i)) {
                amounts[i] = 0;
            } else if (moves.get(i).changesPrice()) {
                amounts[i] += remainder * Math.abs(amounts[i]) / weight;
            }
        }
    }

    private boolean stays(int index) {
        Move move = moves.get(index);
        return !move.changesPrice()
                && move.today().isPresent() == move.planned().isPresent();
    }

    private Share share(int index) {
        Move move = moves.get(index);
        return new Share(move.gain(amounts[index], hurdle.applyAsDouble(move), charges[index]), charges[index]);
    }

    private double[] each(ToDoubleFunction<Move> figure) {
        return moves.stream().mapToDouble(figure).toArray();
    }
}

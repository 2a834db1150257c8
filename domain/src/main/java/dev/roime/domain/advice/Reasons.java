package dev.roime.domain.advice;

import dev.roime.domain.internal.text.Numerals;
import dev.roime.domain.item.Item;

/** Says in a buyer's words what a new price trades, or why there is none. */
final class Reasons {
    private Reasons() {}

    static String forChange(Move move) {
        Item item = move.prospect().item();
        double today = move.prospect().currentPrice();
        boolean up = move.price() > today;
        double margin = item.unitRevenue(today) - item.unitCost();
        double extra = item.unitRevenue(move.price()) - item.unitRevenue(today);
        String perSale = margin > 0
                ? "earns " + percent(extra / margin) + (up ? " more" : " less") + " on each sale"
                : (up ? "adds " : "takes ") + Numerals.rounded(Math.abs(extra)) + (up ? " to" : " from")
                        + " a sale that earns nothing";
        return "A price " + percent(move.price() / today - 1) + (up ? " higher " : " lower ") + perSale
                + ", and should sell " + percent(move.lift() - 1) + (up ? " fewer" : " more")
                + rivals(move.prospect().diversion(), up)
                + (move.shelfLift().isPresent()
                        ? "; a fuller shelf adds " + percent(move.shelfLift().getAsDouble())
                        : "")
                + ".";
    }

    static String forKeeping(Move move) {
        if (move.planned().isEmpty()) {
            return "No policy could be found, so nothing changes.";
        }
        if (move.prospect().hasFixedPrice()) {
            return "The price is fixed.";
        }
        return move.planned().get().profitRate() < 0
                ? "It sells at a loss, which no allowed price mends."
                : "Today's price is the best of those allowed.";
    }

    private static String rivals(double diversion, boolean up) {
        // Below a twentieth it would only lengthen the sentence.
        if (diversion < 0.05) {
            return "";
        }
        return "; " + percent(diversion) + " of those " + (up ? "move to" : "come from") + " similar items";
    }

    private static String percent(double share) {
        long whole = Math.round(100 * Math.abs(share));
        return whole == 0 ? "under 1%" : whole + "%";
    }
}

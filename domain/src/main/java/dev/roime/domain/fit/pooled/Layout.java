package dev.roime.domain.fit.pooled;

import dev.roime.domain.fit.SalesSeries;
import dev.roime.domain.fit.StockTiming;
import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Where each coefficient stands in the model's vector: first the effects, then the knots of the level, then the
 * weekdays and the cells of the common curve. Items and stores deviate in the effects and knots only. Immutable.
 */
final class Layout implements Serializable {
    private static final long serialVersionUID = 1;

    /** Of the price against today's. */
    static final int PRICE = 0;

    /** Of the price against the regular one: how much more a passing discount moves than a lasting change. */
    static final int DISCOUNT = 1;

    static final int PROMOTION = 2;

    /** Of {@code ln(opening stock / usual stock)}. */
    static final int STOCK = 3;

    static final int DIVERSION = 4;
    static final int FIRST_CONTROL = 5;

    final TimeGrid grid;
    final StockTiming stockTiming;
    final List<Control> controls;
    final boolean severalStores;

    /** Whether a price or a promotion is known only where something sold at it, as in order lines. */
    final boolean offersKnownBySales;

    final int knotSpacing;
    final int cellPeriods;
    final int firstKnot;
    final int firstWeekday;
    final int firstCell;
    final int size;

    /**
     * A control, as the model sees it.
     *
     * @param range across the shop. The control is measured in it, so that one prior suits any unit
     * @param marksEvents whether demand is given for a period in which it is 0, and not at its mean
     * @param promotes whether it singles out items, as an advertisement does, so that it wins sales from rivals
     */
    record Control(String name, double range, boolean marksEvents, boolean promotes) implements Serializable {}

    Layout(Survey survey, StockTiming stockTiming) {
        this.stockTiming = stockTiming;
        grid = TimeGrid.of(survey);
        controls = IntStream.range(0, survey.controls.size())
                .mapToObj(i -> survey.controlSums.get(i).toControl(survey.controls.get(i)))
                .toList();
        severalStores = survey.severalStores;
        offersKnownBySales = !survey.showsUnsoldOffers;
        knotSpacing = grid.knotSpacing();
        cellPeriods = TimeGrid.cellPeriods(grid.periodDays());
        firstKnot = FIRST_CONTROL + controls.size();
        firstWeekday = firstKnot + grid.knots();
        firstCell = firstWeekday + (grid.hasWeekdays() ? TimeGrid.WEEKDAYS : 0);
        size = firstCell + grid.cells();
    }

    int effects() {
        return firstKnot;
    }

    /** The number of coefficients in which an item or a store deviates. */
    int ownSize() {
        return firstWeekday;
    }

    /** Whether what the effect adds to an item's sales comes partly from its rivals. */
    boolean divertsSales(int effect) {
        return effect <= PROMOTION
                || (effect >= FIRST_CONTROL
                        && controls.get(effect - FIRST_CONTROL).promotes());
    }

    /** Where demand is reported: at 0 or at the series' mean. */
    double usualControl(SalesSeries series, int control) {
        if (controls.get(control).marksEvents()) {
            return 0;
        }
        double sum = 0;
        for (int row = 0; row < series.size(); row++) {
            sum += series.control(row, control);
        }
        return sum / Math.max(1, series.size());
    }
}

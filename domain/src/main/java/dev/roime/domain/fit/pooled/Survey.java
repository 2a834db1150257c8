package dev.roime.domain.fit.pooled;

import dev.roime.domain.fit.ItemHistory;
import dev.roime.domain.fit.SalesSeries;
import dev.roime.domain.fit.Timeline;
import dev.roime.domain.item.Period;
import java.io.Serializable;
import java.util.List;

/** What must be known of all histories before a model is laid out. Surveys of parts merge. */
final class Survey implements Serializable {
    private static final long serialVersionUID = 1;

    final Timeline timeline;
    final List<String> controls;
    final List<ControlSums> controlSums;
    int firstTime = Integer.MAX_VALUE;
    int lastTime = Integer.MIN_VALUE;
    boolean severalStores;

    /** Whether some new price or promotion starts in a period without sales, which order lines could not show. */
    boolean showsUnsoldOffers;

    long promotedPeriods;
    long seriesWithStock;
    long seriesWithClosingStock;

    /** A period's length in the units of the times, and in days (0 if unknown), by the longest series. */
    double step = 1;

    double periodDays;
    private int longestSeries = -1;

    Survey(List<ItemHistory> stores) {
        timeline = stores.get(0).series().timeline();
        controls = stores.get(0).series().controls();
        controlSums = controls.stream().map(name -> new ControlSums()).toList();
        severalStores = stores.size() > 1;
        stores.forEach(this::add);
    }

    Survey merge(Survey other) {
        firstTime = Math.min(firstTime, other.firstTime);
        lastTime = Math.max(lastTime, other.lastTime);
        severalStores |= other.severalStores;
        showsUnsoldOffers |= other.showsUnsoldOffers;
        promotedPeriods += other.promotedPeriods;
        seriesWithStock += other.seriesWithStock;
        seriesWithClosingStock += other.seriesWithClosingStock;
        for (int control = 0; control < controls.size(); control++) {
            controlSums.get(control).add(other.controlSums.get(control));
        }
        offerCadence(other.longestSeries, other.step, other.periodDays);
        return this;
    }

    private void add(ItemHistory history) {
        SalesSeries series = history.series();
        for (int row = 0; row < series.size(); row++) {
            firstTime = Math.min(firstTime, series.time(row));
            lastTime = Math.max(lastTime, series.time(row));
            showsUnsoldOffers |= row > 0 && series.units(row) == 0 && startsOffer(series, row);
            promotedPeriods += series.promotion(row) > 0 ? 1 : 0;
        }
        for (int control = 0; control < controls.size(); control++) {
            controlSums.get(control).add(series, control);
        }
        if (history.highestStock().isPresent()) {
            seriesWithStock++;
            seriesWithClosingStock += history.stockLooksClosing() ? 1 : 0;
        }
        double ownStep = history.cadence().step();
        double unnamedDays = timeline == Timeline.DATES || timeline == Timeline.DAYS ? ownStep : 0;
        offerCadence(
                series.size(),
                ownStep,
                history.cadence().period().map(period -> period.in(Period.DAY)).orElse(unnamedDays));
    }

    private static boolean startsOffer(SalesSeries series, int row) {
        return series.promotion(row) > series.promotion(row - 1)
                || Math.abs(series.regularPrice(row) - series.regularPrice(row - 1)) > 0;
    }

    private void offerCadence(int rows, double otherStep, double otherDays) {
        if (rows > longestSeries || (rows == longestSeries && otherStep < step)) {
            longestSeries = rows;
            step = otherStep;
            periodDays = otherDays;
        }
    }
}

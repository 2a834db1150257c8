package dev.roime.domain.sales;

import dev.roime.domain.InvalidValueException;
import dev.roime.domain.fit.Cadence;
import dev.roime.domain.fit.StockTiming;
import dev.roime.domain.fit.Timeline;
import dev.roime.domain.item.Period;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Sums a source's days into weeks or months, or its weeks into months. */
final class LongerPeriods {
    private LongerPeriods() {}

    /**
     * Whether the schema asks for longer periods than the rows have.
     *
     * @throws InvalidValueException if the rows cannot be summed into the periods that it asks for
     */
    static boolean areWanted(SalesSchema schema, Cadence rows) {
        if (schema.period().isEmpty() || schema.period().equals(rows.period())) {
            return false;
        }
        Period wanted = schema.period().get();
        String own = rows.period().map(period -> "a " + period.key()).orElse((long) rows.step() + " days");
        if (schema.timeline() != Timeline.DATES) {
            throw new InvalidValueException(
                    "period", "is " + wanted.key() + ", but the rows are numbered, and only dates can be summed.");
        }
        if (wanted.in(Period.DAY) < rows.step()) {
            throw new InvalidValueException(
                    "period", "is " + wanted.key() + ", but each row covers " + own + " and cannot be split.");
        }
        return true;
    }

    /** A week counts for the month that holds its date, and the month's exposure shows how many it got. */
    static List<PeriodSales> sum(List<PeriodSales> periods, Timetable timetable, SalesSchema schema) {
        double rowsInPeriod = timetable.openShare()
                * schema.period().orElseThrow().in(Period.DAY)
                / timetable.cadence().step();
        List<PeriodSales> longer = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= periods.size(); end++) {
            int time = schema.periodStart(periods.get(start).time);
            if (end == periods.size() || schema.periodStart(periods.get(end).time) != time) {
                longer.add(sum(time, periods.subList(start, end), rowsInPeriod, schema));
                start = end;
            }
        }
        return longer;
    }

    private static PeriodSales sum(int time, List<PeriodSales> all, double rowsInPeriod, SalesSchema schema) {
        List<PeriodSales> parts = all.stream().filter(part -> part.units >= 0).toList();
        PeriodSales whole = new PeriodSales(time, List.of(), schema.controls().size());
        whole.units = parts.isEmpty() ? Double.NaN : total(parts, part -> part.units);
        whole.unusualUnits = total(parts, part -> part.unusualUnits);
        boolean unfinished = parts.stream().anyMatch(part -> part.exposure == 0);
        whole.exposure = unfinished ? 0 : total(parts, part -> part.exposure) / rowsInPeriod;
        whole.price = PeriodSales.mean(all, part -> part.price, part -> whole.units > 0 ? part.units : 1);
        whole.regularPrice = Statistics.commonest(all, part -> part.regularPrice, part -> 1);
        whole.promotion = PeriodSales.mean(all, part -> part.promotion, part -> 1);
        whole.stockOut = PeriodSales.mean(all, part -> part.stockOut ? 1 : 0, part -> 1) >= PeriodSales.STOCK_OUT_SHARE;
        whole.unitCost = PeriodSales.mean(all, part -> part.unitCost, part -> 1);
        boolean closing =
                schema.stockTiming().filter(StockTiming.CLOSING::equals).isPresent();
        whole.stock = all.get(closing ? all.size() - 1 : 0).stock;
        Arrays.setAll(whole.controls, i -> PeriodSales.mean(all, part -> part.controls[i], part -> 1));
        return whole;
    }

    private static double total(List<PeriodSales> parts, ToDoubleFunction<PeriodSales> value) {
        return parts.stream().mapToDouble(value).sum();
    }
}

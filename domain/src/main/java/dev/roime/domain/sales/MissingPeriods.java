package dev.roime.domain.sales;

import dev.roime.domain.fit.StockTiming;
import dev.roime.domain.notice.Notice;
import dev.roime.domain.sales.SalesSchema.RowKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Lays an item's periods on its store's timetable, with 0 sold in those that have no row. */
final class MissingPeriods {
    /** An item that usually sells this many a period does not sell none by chance. */
    private static final double NEVER_NONE = 10;

    /** Unless it lacks more than this share of its rows, and so sells in lumps. */
    private static final double FEW_GAPS = 0.2;

    private MissingPeriods() {}

    /** From the item's first row to the timetable's end. */
    static List<PeriodSales> fill(List<PeriodSales> written, Timetable timetable, SalesSchema schema) {
        List<PeriodSales> all = new ArrayList<>();
        boolean[] isLevel = levels(written, schema);
        int next = 0;
        for (Timetable.Slot slot : timetable.slots()) {
            while (next < written.size() && written.get(next).time < slot.time()) {
                all.add(written.get(next++));
            }
            if (next < written.size() && written.get(next).time == slot.time()) {
                PeriodSales period = written.get(next++);
                period.exposure *= slot.exposure();
                all.add(period);
            } else if (next > 0) {
                all.add(empty(slot, all.get(all.size() - 1), isLevel, schema));
            }
        }
        all.addAll(written.subList(next, written.size()));
        if (schema.sumsLinesByDate() && written.stream().anyMatch(PeriodSales::hasSales)) {
            Set<Integer> open =
                    timetable.slots().stream().map(Timetable.Slot::time).collect(Collectors.toSet());
            all.removeIf(period -> !period.hasSales() && !open.contains(period.time));
        }
        return all;
    }

    /** Takes the filled periods out again, where a missing row is more likely lost than 0. */
    static List<PeriodSales> keepIfPlausible(List<PeriodSales> periods, SalesSchema schema, Findings findings) {
        List<PeriodSales> written =
                periods.stream().filter(period -> !period.groups.isEmpty()).toList();
        int missing = periods.size() - written.size();
        if (missing == 0 || schema.rowKind() == RowKind.CLEANED_PERIOD) {
            return written;
        }
        if (schema.hasOrderLines()) {
            findings.count(Adjustment.ZERO_PERIODS, missing);
            return periods;
        }
        long zeros = written.stream()
                .filter(period -> period.groups.stream().allMatch(group -> group.size == 0))
                .count();
        double usual = Statistics.median(written.stream().mapToDouble(period -> period.units));
        // A source that writes its zeros has lost the rows that it lacks.
        boolean lost = zeros >= missing
                || (zeros > 0 && zeros >= FEW_GAPS * written.size())
                || (usual >= NEVER_NONE && missing <= FEW_GAPS * periods.size());
        findings.note(Notice.about(SalesNotice.ROWS_MISSING, "units")
                .figure("rows", missing)
                .figure("periods", periods.size())
                .saying("There is no row for {rows} of {periods:period|periods}; "
                        + (lost ? "sales then were taken as unknown." : "sales then were taken as 0.")));
        return lost ? written : periods;
    }

    /** For each control, whether it is a level such as the temperature, which carries on, and not an event. */
    private static boolean[] levels(List<PeriodSales> written, SalesSchema schema) {
        boolean[] isLevel = new boolean[schema.controls().size()];
        for (int i = 0; i < isLevel.length; i++) {
            int control = i;
            isLevel[i] = written.stream()
                            .filter(period -> period.controls[control] == 0)
                            .count()
                    < FEW_GAPS * written.size();
        }
        return isLevel;
    }

    private static PeriodSales empty(Timetable.Slot slot, PeriodSales before, boolean[] isLevel, SalesSchema schema) {
        PeriodSales period = new PeriodSales(slot.time(), List.of(), isLevel.length);
        period.exposure = slot.exposure();
        period.unitCost = before.unitCost;
        boolean opening = !schema.hasOrderLines()
                && schema.stockTiming().filter(StockTiming.OPENING::equals).isPresent();
        period.stock = opening && before.units > 0 ? Math.max(0, before.stock - before.units) : before.stock;
        for (int i = 0; i < isLevel.length; i++) {
            period.controls[i] = isLevel[i] ? before.controls[i] : 0;
        }
        return period;
    }
}

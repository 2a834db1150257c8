package dev.roime.domain.fit;

import dev.roime.domain.notice.Notice;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** What a separate fit asks of its rows before it looks at their figures. */
final class SampleChecks {
    private static final int FEWEST_ROWS = 10;
    private static final int FEWEST_WITH_SALES = 5;

    private SampleChecks() {}

    /** Why the rows allow no fit, if they do not. */
    static Optional<Notice> shortage(SalesSeries series, Sample sample, boolean trend) {
        int terms = 2 + series.controls().size() + (trend ? 1 : 0) + (sample.hasStock() ? 1 : 0);
        int needed = Math.max(FEWEST_ROWS, 2 * terms);
        if (sample.distinctTimes() < needed) {
            return tooFew(sample.distinctTimes(), needed, "The history covers only {periods:period|periods}");
        }
        if (10L * sample.omitted().getOrDefault(Omission.REPEATED_DATE, 0) > series.size()) {
            return Optional.of(
                    Notice.about(FitNotice.TOO_LITTLE_HISTORY, "date")
                            .remedy("by", "sku,store")
                            .saying(
                                    "Many dates have more than one row. Name the column that tells them apart, or add them up to one row a period."));
        }
        if (sample.size() < needed) {
            return tooFew(sample.size(), needed, "Only {periods:period|periods} can be used");
        }
        int withSales =
                (int) Arrays.stream(sample.units()).filter(sold -> sold > 0).count();
        return withSales < FEWEST_WITH_SALES
                ? tooFew(withSales, FEWEST_WITH_SALES, "Something was sold in {periods:period|periods}")
                : Optional.empty();
    }

    static List<Notice> onTimes(Sample sample, double openShare) {
        List<Notice> notices = new ArrayList<>();
        FitNotice.unnamedPeriod(sample.cadence()).ifPresent(notices::add);
        long open = Math.round(openShare * sample.span());
        long missing = open - sample.distinctTimes();
        if (10 * missing > open && Arrays.stream(sample.units()).allMatch(sold -> sold > 0)) {
            notices.add(
                    Notice.about(FitNotice.PERIODS_MISSING, "date")
                            .figure("missing", (double) missing)
                            .figure("periods", (double) open)
                            .saying(
                                    "{missing:exact} of {periods:exact} periods have no row; if nothing sold then, add them with 0 units, or demand is overstated."));
        }
        return notices;
    }

    private static Optional<Notice> tooFew(int periods, int needed, String finding) {
        return Optional.of(Notice.about(FitNotice.TOO_LITTLE_HISTORY)
                .figure("periods", periods)
                .figure("needed", needed)
                .saying(finding + ", and a fit needs {needed}."));
    }
}

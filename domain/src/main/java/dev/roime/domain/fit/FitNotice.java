package dev.roime.domain.fit;

import dev.roime.domain.notice.Notice;
import dev.roime.domain.notice.NoticeCode;
import java.util.Optional;

/** What a fit has to say, with the notices that several methods share. docs/fitting.md explains each. */
public enum FitNotice implements NoticeCode {
    FIT_SUMMARY,
    TOO_LITTLE_HISTORY,
    NO_SOLUTION,
    PRICE_HELD,
    IMPLAUSIBLE_ELASTICITY,
    LOW_EVIDENCE,
    POOLING_WOULD_HELP,
    ROWS_LEFT_OUT,
    OLD_HISTORY_IGNORED,
    TERM_UNUSED,
    NO_DATES,
    PERIOD_UNNAMED,
    PERIODS_MISSING,
    STOCK_TIMING_ASSUMED,
    STOCK_LOOKS_CLOSING,
    STOCK_ASSOCIATION,
    STOCK_ELASTICITY_ZERO,
    POOLED_MODEL,
    INFLATION,
    DIVERSION_FOUND,
    OPTION_UNMET,
    BACKTEST_SCOPE,
    BACKTEST_VERDICT;

    public static Notice noSolution() {
        return Notice.about(NO_SOLUTION).saying("The regression has no finite solution. Look for a mistyped figure.");
    }

    public static Notice stockAssociation() {
        return Notice.about(STOCK_ASSOCIATION, "stock_elasticity")
                .saying("stock_elasticity is an association, and may overstate what more stock would sell.");
    }

    /** Present if the rows are a number of days apart that has no name. */
    public static Optional<Notice> unnamedPeriod(Cadence cadence) {
        return cadence.period().isEmpty() && cadence.step() > 1
                ? Optional.of(Notice.about(PERIOD_UNNAMED, "period")
                        .figure("days", cadence.step())
                        .saying("The rows are {days} days apart, so give costs and times per that period."))
                : Optional.empty();
    }
}

package dev.roime.domain.fit;

import dev.roime.domain.notice.NoticeCode;

/** What a fit has to say. docs/fitting.md explains each. */
public enum FitNotice implements NoticeCode {
    TOO_LITTLE_HISTORY,
    NO_SOLUTION,
    PRICE_HELD,
    IMPLAUSIBLE_ELASTICITY,
    LOW_EVIDENCE,
    ROWS_LEFT_OUT,
    STOCK_TIMING_ASSUMED,
    STOCK_ASSOCIATION,
    POOLED_MODEL,
    INFLATION,
    DIVERSION_FOUND,
    OLD_HISTORY_IGNORED
}

package dev.roime.domain.objective;

import dev.roime.domain.notice.NoticeCode;

/** What an objective can have to say about its answer. */
public enum OutcomeCode implements NoticeCode {
    PRICE_EXTRAPOLATED,
    STOCK_EXTRAPOLATED,
    DEMAND_SD_AS_GIVEN,
    NO_PROFIT,
    BELOW_HURDLE,
    BEYOND_BUDGET,
    PRICE_UNBOUNDED,
    STOCK_UNBOUNDED,
    /** A function of the user's gains from ever smaller lots. */
    LOT_UNBOUNDED,
    /** Under random demand, the best rule leaves the shelf empty for much of the time. */
    OFTEN_EMPTY,
    LIMITS_CLASH,
    NOT_COMPUTABLE,
    INVALID_VALUE,
    POLICY_JUMPS,
    FRONTIER_OPEN
}

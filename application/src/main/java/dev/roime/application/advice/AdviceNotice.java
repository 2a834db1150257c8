package dev.roime.application.advice;

import dev.roime.domain.notice.NoticeCode;

/** What advice has to say about the shop as a whole, or why there is none. */
public enum AdviceNotice implements NoticeCode {
    COSTS_NEEDED,
    NOTHING_PLANNED,
    WEAK_FIT,
    UNTESTED_FIT,
    BUDGET_BINDS,
    NO_LEAD_TIME,
    NOT_AN_EXPERIMENT
}

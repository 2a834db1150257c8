package dev.roime.application.advice;

import dev.roime.domain.notice.NoticeCode;

/** What advice has to say about the shop as a whole, or why there is none. */
public enum AdviceNotice implements NoticeCode {
    COSTS_NEEDED,
    WEAK_FIT,
    NO_LEAD_TIME,
    NOT_AN_EXPERIMENT
}

package dev.roime.domain.advice;

import dev.roime.domain.notice.NoticeCode;

/** What advice has to say about one item. */
public enum PricingNotice implements NoticeCode {
    SELLS_AT_A_LOSS,
    FULLER_SHELF,
    NO_ALLOWED_PRICE
}

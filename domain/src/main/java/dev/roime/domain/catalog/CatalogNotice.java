package dev.roime.domain.catalog;

import dev.roime.domain.notice.NoticeCode;

/** What planning items together has to say. */
public enum CatalogNotice implements NoticeCode {
    RIVALS_UNBOUNDED,
    RIVALS_EARN_MORE
}

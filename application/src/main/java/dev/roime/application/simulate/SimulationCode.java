package dev.roime.application.simulate;

import dev.roime.domain.notice.NoticeCode;

/** What a simulation can say. */
public enum SimulationCode implements NoticeCode {
    PROMISE_MISSED,
    SHORT_RUN,
    TOO_MANY_RULES
}

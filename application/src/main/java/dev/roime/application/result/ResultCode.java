package dev.roime.application.result;

import dev.roime.domain.notice.NoticeCode;
import java.util.Locale;

/** What a result row, or the summary of many, can say beyond what its objective does. */
public enum ResultCode implements NoticeCode {
    FAR_FROM_TODAY,
    DOUBTFUL_VALUE,
    DUPLICATE_SKU,
    FRACTIONAL_LOT,
    NEEDS_RANDOM_DEMAND,
    NORMAL_CURVE_POOR,
    TOTALS_CONVERTED,
    NO_TOTALS;

    private final String key = name().toLowerCase(Locale.ROOT);

    @Override
    public String key() {
        return key;
    }
}

package dev.roime.domain.notice;

import java.util.Locale;

/** A kind of notice. Scripts depend on its key, so that never changes. To add kinds of your own, implement it with an enum. */
public interface NoticeCode {
    /** The constant's name, which an enum supplies. */
    String name();

    /** The code that users see, such as {@code price_extrapolated}. */
    default String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}

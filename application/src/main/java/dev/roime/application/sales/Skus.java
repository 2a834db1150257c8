package dev.roime.application.sales;

import dev.roime.domain.notice.Notice;
import dev.roime.domain.sales.SalesNotice;
import java.util.Collection;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Compares SKUs as people read them. */
final class Skus {
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}\\p{Cf}]+");

    /** A spreadsheet drops a number's zeros, or keeps them behind an apostrophe. */
    private static final Pattern LEADING = Pattern.compile("^'?(0+(?=\\d+$))?");

    /** A data frame gives a whole number a decimal place. */
    private static final Pattern WITH_POINT_ZERO = Pattern.compile("^(\\d+)\\.0$");

    private Skus() {}

    /** What two spellings that differ only in case or spaces share. */
    static String look(String text) {
        return SPACES.matcher(text).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
    }

    static String withoutZeros(String sku) {
        return LEADING.matcher(WITH_POINT_ZERO.matcher(look(sku)).replaceFirst("$1"))
                .replaceFirst("");
    }

    /** SKUs are kept exactly, so a stray space or capital would quietly split an item's history in two. */
    static Optional<Notice> lookalikes(Collection<String> skus) {
        Map<String, String> byLook = new HashMap<>();
        for (String sku : skus) {
            String other = byLook.putIfAbsent(look(sku), sku);
            if (other != null) {
                return Optional.of(Notice.about(SalesNotice.SKUS_LOOK_ALIKE, "sku")
                        .text("one", other)
                        .text("other", sku)
                        .saying("\"{one}\" and \"{other}\" look alike, but were taken for two items."
                                + " If they are one, spell them the same."));
            }
        }
        return Optional.empty();
    }
}

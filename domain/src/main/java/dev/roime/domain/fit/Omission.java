package dev.roime.domain.fit;

import dev.roime.domain.internal.text.Phrases;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Why a row of a history was left out of a fit. */
public enum Omission {
    REPEATED_DATE("on a repeated date"),
    NO_PRICE("with no price"),
    NO_UNITS("with units empty or below 0"),
    /** Sales then measure supply, not demand. */
    OUT_OF_STOCK("with no stock at opening or close"),
    UNKNOWN_STOCK("whose opening stock is unknown");

    private final String phrase;

    Omission(String phrase) {
        this.phrase = phrase;
    }

    /** "Left out 5 rows: 3 with no price and 2 on a repeated date.", or the empty string if there are none. */
    public static String describe(Map<Omission, Integer> counts) {
        List<String> parts = Arrays.stream(values())
                .filter(counts::containsKey)
                .map(reason -> counts.get(reason) + " " + reason.phrase)
                .toList();
        int total = counts.values().stream().mapToInt(Integer::intValue).sum();
        String rows = total == 1 ? " row" : " rows";
        return switch (parts.size()) {
            case 0 -> "";
            case 1 ->
                "Left out " + total + rows + " " + counts.keySet().iterator().next().phrase + ".";
            default -> "Left out " + total + rows + ": " + Phrases.list(parts, "and") + ".";
        };
    }
}

package dev.roime.application.catalog;

import dev.roime.domain.InvalidValueException;
import dev.roime.domain.item.Discounts;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads {@code 400:19|1200:17.5}: from that lot size, that unit cost. Numbers have a decimal point and no grouping. */
final class DiscountNotation {
    private static final String NUMBER = "\\s*+(-?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?)\\s*+";
    private static final Pattern TIER = Pattern.compile(NUMBER + ":" + NUMBER);

    private DiscountNotation() {}

    static Discounts parse(String tiers, String kind) {
        return new Discounts(
                kind(kind),
                Arrays.stream(tiers.split("\\|", -1))
                        .filter(tier -> !tier.isBlank())
                        .map(DiscountNotation::tier)
                        .toList());
    }

    private static Discounts.Tier tier(String text) {
        Matcher tier = TIER.matcher(text);
        if (!tier.matches()) {
            throw new InvalidValueException(
                    ItemField.DISCOUNTS.key(),
                    "has the tier \"" + text.strip()
                            + "\", but each must be lot size:unit cost. Write them like 400:19|1200:17.5.");
        }
        return new Discounts.Tier(Double.parseDouble(tier.group(1)), Double.parseDouble(tier.group(2)));
    }

    private static Discounts.Kind kind(String text) {
        return switch (text.toLowerCase(Locale.ROOT).replace('_', '-').replace(' ', '-')) {
            case "all-units" -> Discounts.Kind.ALL_UNITS;
            case "incremental" -> Discounts.Kind.INCREMENTAL;
            default ->
                throw new InvalidValueException(
                        ItemField.DISCOUNT_KIND.key(), "is \"" + text + "\", but must be all-units or incremental.");
        };
    }
}

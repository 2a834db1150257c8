package dev.roime.formats.internal.value;

import dev.roime.application.catalog.ItemField.Kind;
import dev.roime.application.catalog.ItemField.Timing;
import dev.roime.domain.item.Period;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What stands beside a number, or in its column's heading: {@code %/year}, {@code EUR per unit}, {@code days}.
 *
 * @param perPeriod whether the period divides, as in "a year", and is not a length of time, as in "days"
 */
public record Unit(boolean percent, boolean money, Optional<Period> period, boolean perPeriod) {
    public static final Unit NONE = new Unit(false, false, Optional.empty(), false);

    private static final Set<String> PER = Set.of("/", "per", "a");
    private static final Set<String> RATES = Set.of("daily", "weekly", "monthly", "yearly", "annual", "annually", "pa");
    private static final Set<String> NEUTRAL =
            Set.of("in", "unit", "units", "pc", "pcs", "piece", "pieces", "each", "ea", "period", "periods");

    /** Empty if any word is unknown, since a unit such as "cents" or "per 100" must not be passed over. */
    public static Optional<Unit> of(List<String> words) {
        return words.stream().anyMatch(Currencies::isAlsoAWord) ? Optional.empty() : besideNumber(words);
    }

    /** Like {@link #of}, for the words in a cell, where ALL and TOP are currencies too. */
    static Optional<Unit> besideNumber(List<String> words) {
        boolean percent = false;
        boolean money = false;
        boolean per = false;
        Optional<Period> period = Optional.empty();
        for (int i = 0; i < words.size(); i++) {
            String word = words.get(i);
            String next = i + 1 < words.size() ? words.get(i + 1) : "";
            if (word.equals("p") && next.equals("a")) {
                word = "pa";
                i++;
            }
            if (word.equals("%") || word.equals("percent") || word.equals("pct")) {
                percent = true;
            } else if (Currencies.isMark(word, next)) {
                money = true;
                i++;
            } else if (period.isEmpty() && periodNamed(word).isPresent()) {
                period = periodNamed(word);
                per |= RATES.contains(word);
            } else if (PER.contains(word) && !next.isEmpty()) {
                per = true;
            } else if (!NEUTRAL.contains(word)) {
                // After "per", a code is a measure: "per cup".
                if (!Currencies.isMark(word)
                        || (i > 0 && PER.contains(words.get(i - 1)) && Currencies.isAlsoAWord(word))) {
                    return Optional.empty();
                }
                money = true;
            }
        }
        return Optional.of(new Unit(percent, money, period, per && period.isPresent()));
    }

    /** The period that a lower-case word such as "weeks", "wk" or "weekly" names. */
    public static Optional<Period> periodNamed(String word) {
        return Optional.ofNullable(
                switch (word) {
                    case "day", "days", "d", "daily" -> Period.DAY;
                    case "week", "weeks", "wk", "wks", "w", "weekly" -> Period.WEEK;
                    case "month", "months", "mo", "mth", "monthly" -> Period.MONTH;
                    case "year", "years", "yr", "yrs", "y", "yearly", "annual", "annually", "annum", "pa" ->
                        Period.YEAR;
                    default -> null;
                });
    }

    /** This unit, completed by that of the column's heading. */
    public Unit under(Unit heading) {
        Unit timed = period.isPresent() ? this : heading;
        return new Unit(percent || heading.percent, money || heading.money, timed.period, timed.perPeriod);
    }

    /** The rule that this unit breaks for such a value, to follow "but", or nothing if it suits. */
    public Optional<String> objection(Kind kind, Timing timing) {
        if (kind == Kind.TEXT) {
            return Optional.of("it takes no unit");
        }
        if (percent && kind != Kind.SHARE && !(kind == Kind.NUMBER && timing == Timing.NONE)) {
            return Optional.of("it cannot be a percentage");
        }
        if (money && kind != Kind.MONEY) {
            return Optional.of("it is not an amount of money");
        }
        if (period.isEmpty()) {
            return Optional.empty();
        }
        return switch (timing) {
            case NONE -> Optional.of("it does not depend on time");
            case DURATION -> perPeriod ? Optional.of("it is a length of time, such as 12 days") : Optional.empty();
            case PER_PERIOD, PER_ROOT_PERIOD ->
                perPeriod ? Optional.empty() : Optional.of("it is a rate, such as 12/month");
        };
    }
}

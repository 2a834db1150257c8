package dev.roime.formats.internal.sales;

import dev.roime.formats.input.DateOrder;
import dev.roime.formats.internal.value.Typography;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * The readings of a date in any usual spelling. A week stands for its Monday, a month for its first day, and a time of
 * day is dropped: sales belong to the day that the shop's clock showed.
 *
 * @param dayFirst the date if the day comes before the month, or if the spelling leaves no doubt
 * @param monthFirst likewise, with the month first
 */
record DateText(Optional<LocalDate> dayFirst, Optional<LocalDate> monthFirst) {
    private static final DateText NONE = certain(Optional.empty());
    private static final int LONGEST = 60;
    private static final Pattern TIME = Pattern.compile("[t ,]+\\d{1,2}:\\d\\d.*");
    private static final Pattern PART = Pattern.compile("\\d{1,8}|[a-z]+");
    private static final Set<String> ORDINALS = Set.of("st", "nd", "rd", "th", "of");

    static DateText of(String text) {
        String plain = Typography.plain(text).toLowerCase(Locale.ROOT);
        if (plain.length() > LONGEST) {
            return NONE;
        }
        List<String> parts = PART.matcher(TIME.matcher(plain).replaceFirst(""))
                .results()
                .map(MatchResult::group)
                .filter(part -> !ORDINALS.contains(part)
                        && named(part, DayOfWeek.values()).isEmpty())
                .toList();
        List<String> numbers =
                parts.stream().filter(part -> Character.isDigit(part.charAt(0))).toList();
        List<String> words =
                parts.stream().filter(part -> !numbers.contains(part)).toList();
        if (words.isEmpty()) {
            return numeric(numbers);
        }
        return words.size() == 1 ? certain(worded(words.get(0), numbers)) : NONE;
    }

    /** For a column of unknown meaning. A plain number is no date there, though "3.1999" could be a month. */
    static boolean looksLikeOne(String text) {
        DateText date = of(text);
        return !text.matches("\\d+([.,]\\d+)?")
                && date.dayFirst.or(date::monthFirst).isPresent();
    }

    /** The Monday of a week by ISO 8601, whose first week holds 4 January. */
    static Optional<LocalDate> week(int year, int week) {
        return date(year, 1, 4)
                .filter(day -> week >= 1 && week <= 53)
                .map(day -> day.with(DayOfWeek.MONDAY).plusWeeks(week - 1L));
    }

    static Optional<LocalDate> date(int year, int month, int day) {
        try {
            return Optional.of(LocalDate.of(year, month, day)).filter(date -> year >= 1900 && year < 2200);
        } catch (DateTimeException noSuchDay) {
            return Optional.empty();
        }
    }

    /** The order that this date proves, by being impossible in the other. */
    Optional<DateOrder> evidence() {
        return dayFirst.isPresent() == monthFirst.isPresent()
                ? Optional.empty()
                : Optional.of(dayFirst.isPresent() ? DateOrder.DMY : DateOrder.MDY);
    }

    boolean dependsOnOrder() {
        return !dayFirst.equals(monthFirst);
    }

    Optional<LocalDate> in(DateOrder order) {
        return order == DateOrder.DMY ? dayFirst : monthFirst;
    }

    private static DateText numeric(List<String> parts) {
        int[] n = parts.stream().mapToInt(Integer::parseInt).toArray();
        boolean yearFirst = n.length > 1 && parts.get(0).length() == 4;
        return switch (n.length) {
            case 1 -> certain(date(n[0] / 10_000, n[0] / 100 % 100, n[0] % 100));
            case 2 -> certain(yearFirst ? date(n[0], n[1], 1) : date(n[1], n[0], 1));
            case 3 ->
                yearFirst
                        ? certain(date(n[0], n[1], n[2]))
                        : new DateText(date(year(n[2]), n[1], n[0]), date(year(n[2]), n[0], n[1]));
            default -> NONE;
        };
    }

    private static Optional<LocalDate> worded(String word, List<String> parts) {
        int[] n = parts.stream().mapToInt(Integer::parseInt).toArray();
        boolean yearFirst = n.length > 1 && parts.get(0).length() == 4;
        if (n.length == 2 && Set.of("w", "wk", "week", "cw", "kw").contains(word)) {
            return yearFirst ? week(n[0], n[1]) : week(n[1], n[0]);
        }
        return named(word, Month.values()).map(Month::getValue).flatMap(month -> switch (n.length) {
            case 1 -> date(year(n[0]), month, 1);
            case 2 -> yearFirst ? date(n[0], month, n[1]) : date(year(n[1]), month, n[0]);
            default -> Optional.empty();
        });
    }

    /** Two digits mean the years 1970 to 2069. */
    private static int year(int written) {
        return written >= 100 ? written : written + (written < 70 ? 2000 : 1900);
    }

    private static <E extends Enum<E>> Optional<E> named(String word, E[] names) {
        return Arrays.stream(names)
                .filter(name -> word.length() >= 3 && name.name().startsWith(word.toUpperCase(Locale.ROOT)))
                .findFirst();
    }

    private static DateText certain(Optional<LocalDate> date) {
        return new DateText(date, date);
    }
}

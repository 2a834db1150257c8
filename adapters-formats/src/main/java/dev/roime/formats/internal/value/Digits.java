package dev.roime.formats.internal.value;

import dev.roime.formats.input.DecimalMark;
import java.util.Optional;

/**
 * The digits of a number with whatever stands between them, such as {@code 1 234,5}.
 *
 * @param evidence the decimal mark that the form itself proves, by using it or by grouping with the other
 * @param doubtful the one mark of a form such as {@code 1,234}, which may start the fraction or group thousands
 */
record Digits(String text, Optional<DecimalMark> evidence, Optional<DecimalMark> doubtful) {
    private static final int GROUP = 3;

    static Digits of(String text, boolean hasExponent) {
        int point = text.lastIndexOf('.');
        int comma = text.lastIndexOf(',');
        int last = Math.max(point, comma);
        if (last < 0) {
            return new Digits(text, Optional.empty(), Optional.empty());
        }
        DecimalMark mark = last == point ? DecimalMark.POINT : DecimalMark.COMMA;
        if (text.indexOf(mark.symbol()) < last) {
            return new Digits(text, Optional.of(mark.other()), Optional.empty());
        }
        boolean alone = Math.min(point, comma) < 0 && text.indexOf(' ') < 0 && text.indexOf('\'') < 0;
        return alone && !hasExponent && couldGroup(text.charAt(0), last, text.length() - last - 1)
                ? new Digits(text, Optional.empty(), Optional.of(mark))
                : new Digits(text, Optional.of(mark), Optional.empty());
    }

    /** Whether a lone mark with so many digits before and after it could be grouping thousands. */
    static boolean couldGroup(char firstDigit, int before, int after) {
        return after == GROUP && before >= 1 && before <= GROUP && firstDigit != '0';
    }

    /** The digits as Java writes them, or nothing if they are not a number under this decimal mark. */
    Optional<String> plain(DecimalMark mark) {
        int split = text.indexOf(mark.symbol());
        String whole = split < 0 ? text : text.substring(0, split);
        String fraction = split < 0 ? "" : text.substring(split + 1);
        StringBuilder plain = new StringBuilder(text.length() + 2).append('0');
        int run = 0;
        int groups = 0;
        for (int i = 0; i < whole.length(); i++) {
            char c = whole.charAt(i);
            if (isDigit(c)) {
                plain.append(c);
                run++;
                continue;
            }
            // Indian lakhs and crores come in pairs: 12,34,567.
            int shortest = groups == 0 ? 1 : c == ',' ? GROUP - 1 : GROUP;
            if (run < shortest || run > GROUP || whole.charAt(0) == '0') {
                return Optional.empty();
            }
            groups++;
            run = 0;
        }
        boolean sound = (groups == 0 || run == GROUP) && fraction.chars().allMatch(Digits::isDigit);
        return sound ? Optional.of(plain + "." + fraction + "0") : Optional.empty();
    }

    static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }
}

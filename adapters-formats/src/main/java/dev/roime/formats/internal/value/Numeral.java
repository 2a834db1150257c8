package dev.roime.formats.internal.value;

import dev.roime.application.catalog.ItemField.Kind;
import dev.roime.application.catalog.ItemField.Timing;
import dev.roime.domain.InvalidValueException;
import dev.roime.formats.input.DecimalMark;
import dev.roime.formats.text.Spelling;
import java.math.BigDecimal;
import java.util.Optional;

/** A number as someone typed it, such as {@code ($1,000.50)} or {@code 2,5 %/year}, taken apart but not yet valued. */
public final class Numeral {
    private static final int LONGEST = 400;

    private final String text;
    private final boolean negative;
    private final Digits digits;
    private final int exponent;
    private final Unit unit;

    private Numeral(String text, boolean negative, Digits digits, int exponent, Unit unit) {
        this.text = text;
        this.negative = negative;
        this.digits = digits;
        this.exponent = exponent;
        this.unit = unit;
    }

    /** Empty if the text is anything but one number with a sign and a known unit. */
    public static Optional<Numeral> scan(String text) {
        if (text.length() > LONGEST) {
            return Optional.empty();
        }
        String plain = Typography.plain(text);
        boolean bracketed = plain.startsWith("(") && plain.endsWith(")");
        String bare = bracketed ? plain.substring(1, plain.length() - 1) : plain;
        int start = startOfDigits(bare);
        if (start == bare.length()) {
            return Optional.empty();
        }
        int end = endOfDigits(bare, start);
        int afterExponent = endOfExponent(bare, end);
        String around = bare.substring(0, start) + " " + bare.substring(afterExponent);
        long minuses = around.chars().filter(c -> c == '-').count() + (bracketed ? 1 : 0);
        if (minuses > 1 || !around.chars().allMatch(Numeral::canSurround)) {
            return Optional.empty();
        }
        Digits digits = Digits.of(bare.substring(start, end), afterExponent > end);
        int exponent = afterExponent > end ? Integer.parseInt(bare.substring(end + 1, afterExponent)) : 0;
        return Unit.besideNumber(Typography.words(around))
                .filter(unit -> digits.plain(digits.evidence().orElse(DecimalMark.POINT))
                        .isPresent())
                .map(unit -> new Numeral(text, minuses == 1, digits, exponent, unit));
    }

    /** Like {@link #scan}, but throws {@link InvalidValueException} under this name if there is no number. */
    public static Numeral of(String name, String text) {
        return scan(text)
                .orElseThrow(() -> new InvalidValueException(
                        name,
                        "is " + Spelling.quote(text) + ", but must be a number, such as 12.5."
                                + " Leave it empty if it is unknown."));
    }

    /**
     * Reads a value that stands alone, in a flag or in JSON. With no column to give evidence, a lone point is a
     * decimal point, and a lone comma before three digits is refused.
     */
    public static Quantity read(String name, String text, Kind kind, Timing timing) {
        Numeral numeral = of(name, text);
        if (numeral.doubtfulMark().equals(Optional.of(DecimalMark.COMMA))) {
            throw new InvalidValueException(
                    name,
                    "is " + Spelling.quote(text) + ", which could be " + numeral.readings() + ". Write one of those.");
        }
        return numeral.quantity(name, numeral.evidence().orElse(DecimalMark.POINT), Unit.NONE, kind, timing);
    }

    /** As it was typed. */
    public String text() {
        return text;
    }

    /** The decimal mark that this number proves, as {@code 0,5} and {@code 1.000.000} prove the comma. */
    public Optional<DecimalMark> evidence() {
        return digits.evidence();
    }

    /** The mark in a number such as {@code 1,234}, whose value depends on what that mark is for. */
    public Optional<DecimalMark> doubtfulMark() {
        return digits.doubtful();
    }

    /** Both values of a doubtful number, as in "1234 or 1.234". */
    public String readings() {
        String pointed = digits.text().replace(',', '.');
        return pointed.replace(".", "") + " or "
                + new BigDecimal(pointed).stripTrailingZeros().toPlainString();
    }

    /**
     * The value under this decimal mark.
     *
     * @param heading the unit that the column's heading names
     * @throws InvalidValueException if the digits do not suit the mark, or the unit does not suit the kind of value
     */
    public Quantity quantity(String name, DecimalMark mark, Unit heading, Kind kind, Timing timing) {
        Unit whole = unit.under(heading);
        Optional<String> objection = whole.objection(kind, timing);
        if (objection.isPresent()) {
            throw refusal(name, objection.get());
        }
        String plain = digits.plain(mark).orElseThrow(() -> refusal(name, "the decimal mark is a " + mark.key()));
        // Shifting the exponent gives 1.1% the very same double as 0.011, which dividing would not.
        double value = Double.parseDouble(plain + "e" + (whole.percent() ? exponent - 2 : exponent));
        if (Double.isInfinite(value)) {
            throw refusal(name, "that is too large to compute with");
        }
        return new Quantity(negative ? -value : value, whole.period(), text);
    }

    private InvalidValueException refusal(String name, String rule) {
        return new InvalidValueException(name, "is " + Spelling.quote(text) + ", but " + rule + ".");
    }

    private static int startOfDigits(String text) {
        int start = 0;
        while (start < text.length() && !digitAt(text, start)) {
            start++;
        }
        // The dot of "Rs.50" or "S/.50" ends a word, while that of ".5" starts the number.
        boolean startsWithMark = start < text.length()
                && start > 0
                && ".,".indexOf(text.charAt(start - 1)) >= 0
                && (start == 1 || !(Character.isLetter(text.charAt(start - 2)) || text.charAt(start - 2) == '/'));
        return startsWithMark ? start - 1 : start;
    }

    private static int endOfDigits(String text, int start) {
        int end = start;
        while (digitAt(text, end) || (digitAt(text, end + 1) && ".,' ".indexOf(text.charAt(end)) >= 0)) {
            end++;
        }
        return end;
    }

    private static int endOfExponent(String text, int start) {
        if (!text.regionMatches(true, start, "e", 0, 1)) {
            return start;
        }
        int first = text.startsWith("-", start + 1) || text.startsWith("+", start + 1) ? start + 2 : start + 1;
        int end = first;
        while (digitAt(text, end) && end < first + 4) {
            end++;
        }
        return end == first ? start : end;
    }

    private static boolean digitAt(String text, int index) {
        return index < text.length() && Digits.isDigit(text.charAt(index));
    }

    private static boolean canSurround(int c) {
        return Character.isLetter(c) || " +-%/.".indexOf(c) >= 0 || Character.getType(c) == Character.CURRENCY_SYMBOL;
    }
}

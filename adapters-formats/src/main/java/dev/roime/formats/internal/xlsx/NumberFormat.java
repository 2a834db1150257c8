package dev.roime.formats.internal.xlsx;

import dev.roime.formats.internal.value.Typography;
import dev.roime.formats.internal.value.Unit;
import dev.roime.formats.internal.xlsx.FormatCode.Token;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * What a cell's format adds to the meaning of its number: that it is a date, a percentage, an amount with a unit, or an
 * identifier with zeros and dashes. What is only decoration is dropped, and no number is rounded.
 */
final class NumberFormat {
    private static final Pattern DATE = Pattern.compile("(?i)[dy]|mmm");
    private static final Pattern DIGIT = Pattern.compile("[0#?]");
    private static final Pattern SECOND_FRACTION = Pattern.compile("(?i)s\\.0+");
    private static final Pattern ZEROS = Pattern.compile("0+(\\.0+)?");

    /** Several digits, the first of them always shown, and nothing that an amount has: 0000 or 00-000. */
    private static final Pattern IDENTIFIER = Pattern.compile("0[^.,/Ee]+|[#0]+-[-#0]+");

    /** The word that stands for the thousands or millions in a scaled format. */
    private static final Pattern SCALE_WORD = Pattern.compile("^\\s*\\p{L}+\\.?");

    /** What goods are measured in. A whole row is in one of them, so they change no number. */
    private static final Set<String> MEASURES = Set.of(
            "kg", "lb", "lbs", "l", "litre", "litres", "liter", "liters", "m", "stk", "stck", "st", "stück", "pz",
            "uds", "item", "items", "x");

    /** Beyond this many zeros, a number is written with an exponent. */
    private static final int MAX_PLAIN_SCALE = 30;

    static final NumberFormat GENERAL = new NumberFormat("General");

    private final boolean date;
    private final boolean percent;
    private final boolean identifier;
    private final List<Token> digits;
    private final int decimals;
    private final int wholeDigits;
    private final String prefix;
    private final String suffix;

    NumberFormat(String text) {
        FormatCode code = FormatCode.of(text);
        String symbols = SECOND_FRACTION.matcher(code.symbols()).replaceAll("");
        date = DATE.matcher(symbols).find() && !DIGIT.matcher(symbols).find();
        percent = symbols.contains("%");
        digits = DIGIT.matcher(symbols).find() ? code.digits() : List.of();
        String pattern = digits.stream().map(Token::text).collect(Collectors.joining());
        identifier = !percent && IDENTIFIER.matcher(pattern).matches();
        boolean padded = !percent && ZEROS.matcher(pattern).matches();
        wholeDigits = padded ? (pattern + ".").indexOf('.') : 0;
        decimals = padded ? Math.max(0, pattern.length() - wholeDigits - 1) : 0;
        String after = code.isScaled() ? SCALE_WORD.matcher(code.suffix()).replaceFirst("") : code.suffix();
        List<String> words = digits.isEmpty() ? List.of() : unitWords(code.prefix() + " " + after);
        if (identifier) {
            prefix = code.prefix();
            suffix = code.suffix();
        } else if (Unit.of(words).isEmpty()) {
            // Shown as it is: an SKU keeps it, and an amount in "cases" is refused as it would be if typed.
            prefix = code.prefix();
            suffix = after;
        } else {
            prefix = "";
            suffix = unitSuffix(words);
        }
    }

    /** One of the formats that a file names by number and does not spell out. */
    static NumberFormat builtIn(int id) {
        boolean westernDate = (id >= 14 && id <= 17) || id == 22;
        boolean eastAsianDate = (id >= 27 && id <= 31) || (id >= 34 && id <= 36) || (id >= 50 && id <= 58);
        if (westernDate || eastAsianDate) {
            return new NumberFormat("yyyy-mm-dd");
        }
        return switch (id) {
            case 2 -> new NumberFormat("0.00");
            case 9, 10 -> new NumberFormat("0%");
            default -> GENERAL;
        };
    }

    boolean isDate() {
        return date;
    }

    String show(double value) {
        BigDecimal number =
                BigDecimal.valueOf(value).movePointRight(percent ? 2 : 0).stripTrailingZeros();
        if (Math.abs(number.scale()) > MAX_PLAIN_SCALE) {
            return prefix + number + suffix;
        }
        if (identifier && value >= 0 && number.scale() <= 0) {
            return prefix + inPattern(number.toPlainString()) + suffix;
        }
        return prefix + (value < 0 ? number.toPlainString() : padded(number)) + suffix;
    }

    private static List<String> unitWords(String text) {
        List<String> words = new ArrayList<>();
        for (String word : Typography.words(text)) {
            if (!MEASURES.contains(word)) {
                words.add(word);
            } else if (!words.isEmpty() && Set.of("/", "per").contains(words.get(words.size() - 1))) {
                words.remove(words.size() - 1);
            }
        }
        return words;
    }

    /** A currency alone is left out, since whole sheets are formatted as money by accident. */
    private static String unitSuffix(List<String> words) {
        Unit unit = Unit.of(words).orElseThrow();
        String period = unit.period()
                .map(each -> (unit.perPeriod() ? "/" + each.key() : " " + each.key() + "s"))
                .orElse("");
        return (unit.percent() ? "%" : "") + period;
    }

    /** Fills the placeholders from the right; the first takes all the digits that are left. */
    private String inPattern(String whole) {
        StringBuilder shown = new StringBuilder();
        int left = whole.length();
        for (int i = digits.size() - 1; i >= 0; i--) {
            Token token = digits.get(i);
            if (token.isDigit() && left > 0) {
                shown.insert(0, whole.charAt(--left));
            } else if (token.literal() || token.text().equals("0")) {
                shown.insert(0, token.text());
            }
        }
        return whole.substring(0, left) + shown;
    }

    /** Adds the zeros that a format such as 0.00 shows, which belong to an SKU. */
    private String padded(BigDecimal number) {
        String text = number.setScale(Math.max(number.scale(), decimals), RoundingMode.UNNECESSARY)
                .toPlainString();
        return "0".repeat(Math.max(0, wholeDigits - (text + ".").indexOf('.'))) + text;
    }
}

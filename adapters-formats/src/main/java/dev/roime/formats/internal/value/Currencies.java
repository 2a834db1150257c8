package dev.roime.formats.internal.value;

import java.util.Currency;
import java.util.Locale;
import java.util.Set;

/** The words and signs that mark an amount of money. All are in lower case. */
final class Currencies {
    private static final int CODE_LENGTH = 3;

    private static final Set<String> ABBREVIATIONS = Set.of(
            "r", "rp", "rm", "rs", "kr", "dkr", "nkr", "skr", "fr", "sfr", "zł", "zl", "kč", "kc", "ft", "lei", "leu",
            "kn", "km", "din", "tl", "nis", "dh", "dhs", "kd", "bd", "sr", "qr", "ksh", "tsh", "ush", "tk", "bs", "gs",
            "cfa", "fcfa", "rmb", "ntd", "baht", "đ", "vnđ", "лв", "руб", "р", "грн", "дин", "ден", "тг", "円", "元", "원",
            "บาท", "euro", "euros", "dollar", "dollars", "peso", "pesos", "rupees", "yen", "yuan", "ريال", "درهم",
            "دينار");

    /** What stands before a sign to say whose dollar, pound or yen it is. */
    private static final Set<String> COUNTRIES = Set.of(
            "us", "u", "ca", "can", "c", "au", "a", "nz", "hk", "s", "sg", "mx", "mex", "nt", "rd", "ar", "cl", "col",
            "j", "tt", "ec", "bz", "n", "b", "fj", "e", "gb", "jp", "cn", "gh");

    /** Written with a mark between or after their letters, so they arrive as two words: S/ and د.إ. */
    private static final Set<String> PAIRS =
            Set.of("s /", "b /", "$ u", "د إ", "ر س", "د ك", "ر ق", "د ب", "ر ع", "ج م", "د ا", "د م");

    /** Codes that a heading more likely uses as a word: "Stock (all)", "Top price", "Cost per cup". */
    private static final Set<String> ALSO_WORDS = Set.of("all", "top", "cup", "gel", "mop", "std", "km", "ft", "xxx");

    private Currencies() {}

    /** Whether the word marks money where it stands beside a number. */
    static boolean isMark(String word) {
        return ABBREVIATIONS.contains(word) || isSign(word) || isIsoCode(word);
    }

    static boolean isAlsoAWord(String word) {
        return ALSO_WORDS.contains(word);
    }

    /** Whether the two words make one mark, as in "NZ$". */
    static boolean isMark(String first, String second) {
        return (COUNTRIES.contains(first) && isSign(second)) || PAIRS.contains(first + " " + second);
    }

    /** Cents are no currency: passing over them would change the amount a hundredfold. */
    private static boolean isSign(String word) {
        return !word.isEmpty() && Character.getType(word.charAt(0)) == Character.CURRENCY_SYMBOL && !word.equals("¢");
    }

    private static boolean isIsoCode(String word) {
        if (word.length() != CODE_LENGTH) {
            return false;
        }
        try {
            return Currency.getInstance(word.toUpperCase(Locale.ROOT)) != null;
        } catch (IllegalArgumentException e) {
            return false;
        }
    }
}

package dev.roime.formats.text;

import java.util.Collection;
import java.util.Optional;

/** Speaks of what a user typed: quotes it, and finds the name that was probably meant. */
public final class Spelling {
    private static final int LONGEST_QUOTE = 60;

    private Spelling() {}

    /** The text in quotation marks, cut short if it would swamp a message. */
    public static String quote(String text) {
        return text.codePointCount(0, text.length()) <= LONGEST_QUOTE
                ? "\"" + text + "\""
                : "\"" + text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "...\"";
    }

    /** " Did you mean max_stock?", to append to a sentence, or the empty string if no candidate is close. */
    public static String hint(String word, Collection<String> candidates) {
        return closest(word, candidates)
                .map(name -> " Did you mean " + name + "?")
                .orElse("");
    }

    /** The candidate that the fewest slips of the hand turn into the word, if they are few for its length. */
    public static Optional<String> closest(String word, Collection<String> candidates) {
        String typed = letters(word);
        int fewest = Math.min(3, (typed.length() + 1) / 4) + 1;
        String best = null;
        for (String candidate : candidates) {
            String meant = letters(candidate);
            int slips = Math.abs(typed.length() - meant.length()) < fewest ? slips(typed, meant) : fewest;
            if (slips < fewest) {
                fewest = slips;
                best = candidate;
            }
        }
        return Optional.ofNullable(best);
    }

    /** The letters and digits in lower case: what two spellings of one name have in common. */
    public static String letters(String name) {
        StringBuilder letters = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            if (Character.isLetterOrDigit(name.charAt(i))) {
                letters.append(Character.toLowerCase(name.charAt(i)));
            }
        }
        return letters.toString();
    }

    /** The optimal string alignment distance: insertions, deletions, replacements and swaps of neighbours. */
    private static int slips(String a, String b) {
        int[][] slips = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    slips[i][j] = i + j;
                    continue;
                }
                int replace = slips[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                slips[i][j] = Math.min(replace, 1 + Math.min(slips[i - 1][j], slips[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    slips[i][j] = Math.min(slips[i][j], slips[i - 2][j - 2] + 1);
                }
            }
        }
        return slips[a.length()][b.length()];
    }
}

package dev.roime.formats.internal.xlsx;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number format such as {@code #,##0.0" days"}, taken apart. Only its first section counts: the others restyle
 * negative numbers and zero.
 *
 * @param tokens what is shown, in order
 * @param symbols the code without its quoted, escaped and bracketed parts
 */
record FormatCode(List<Token> tokens, String symbols) {
    private static final Pattern TOKEN = Pattern.compile(
            "\"(?<quoted>[^\"]*)\"?|\\\\(?<escaped>.)|\\[[^]]*]|[_*].|(?<general>(?i:General)|@)|(?<symbol>.)");

    /** @param literal whether it is shown as it is, and is no placeholder, decimal point or thousands separator */
    record Token(String text, boolean literal) {
        boolean isDigit() {
            return !literal && "0#?".contains(text);
        }
    }

    static FormatCode of(String code) {
        List<Token> tokens = new ArrayList<>();
        StringBuilder symbols = new StringBuilder();
        Matcher token = TOKEN.matcher(code);
        while (token.find() && !token.group().equals(";")) {
            String shown = token.group("quoted") != null ? token.group("quoted") : token.group("escaped");
            String symbol = token.group("general") != null ? "#" : token.group("symbol");
            if (shown != null) {
                tokens.add(new Token(shown, true));
            } else if (symbol != null) {
                tokens.add(new Token(symbol, !"0#?.,".contains(symbol)));
                symbols.append(symbol);
            }
        }
        return new FormatCode(tokens, symbols.toString());
    }

    /** The text before the first digit. */
    String prefix() {
        return literals(tokens.subList(0, firstDigit()));
    }

    /** The text after the last digit. */
    String suffix() {
        return literals(tokens.subList(afterLastDigit(), tokens.size()));
    }

    /** All from the first digit to the last. */
    List<Token> digits() {
        return tokens.subList(Math.min(firstDigit(), afterLastDigit()), afterLastDigit());
    }

    /** Whether a comma after the digits shows the number in thousands or millions. */
    boolean isScaled() {
        return afterLastDigit() < tokens.size() && tokens.get(afterLastDigit()).equals(new Token(",", false));
    }

    private int firstDigit() {
        int first = 0;
        while (first < tokens.size() && !tokens.get(first).isDigit()) {
            first++;
        }
        return first;
    }

    private int afterLastDigit() {
        int end = tokens.size();
        while (end > 0 && !tokens.get(end - 1).isDigit()) {
            end--;
        }
        return end;
    }

    private static String literals(List<Token> tokens) {
        StringBuilder text = new StringBuilder();
        tokens.stream().filter(Token::literal).forEach(token -> text.append(token.text()));
        return text.toString();
    }
}

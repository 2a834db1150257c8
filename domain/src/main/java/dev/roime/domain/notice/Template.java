package dev.roime.domain.notice;

import dev.roime.domain.internal.text.Numerals;
import java.util.Locale;
import java.util.Map;

/** Makes a notice's sentence from its figures. It scans by hand, since a long plan may word a notice on every row. */
final class Template {
    private Template() {}

    static String fill(String template, Map<String, Double> figures, Map<String, String> texts) {
        StringBuilder sentence = new StringBuilder(2 * template.length());
        int copied = 0;
        for (int open = template.indexOf('{'); open >= 0; open = template.indexOf('{', copied)) {
            int close = template.indexOf('}', open);
            if (close < 0) {
                break;
            }
            sentence.append(template, copied, open).append(value(template.substring(open + 1, close), figures, texts));
            copied = close + 1;
        }
        return sentence.append(template, copied, template.length()).toString();
    }

    private static String value(String slot, Map<String, Double> figures, Map<String, String> texts) {
        int colon = slot.indexOf(':');
        String name = colon < 0 ? slot : slot.substring(0, colon);
        String text = texts.get(name);
        if (text != null) {
            return text;
        }
        Double figure = figures.get(name);
        if (figure == null) {
            throw new IllegalArgumentException("The notice has no figure or text named " + name + ".");
        }
        return colon < 0 ? Numerals.rounded(figure) : styled(figure, slot.substring(colon + 1));
    }

    private static String styled(double figure, String style) {
        return switch (style) {
            case "exact" -> Numerals.exact(figure);
            case "percent" -> Numerals.percent(figure);
            default -> counted(Math.round(figure), style);
        };
    }

    private static String counted(long count, String nouns) {
        int bar = nouns.indexOf('|');
        if (bar < 0) {
            throw new IllegalArgumentException("A figure's style is exact, percent or one|many, not " + nouns + ".");
        }
        // Formatting is slow, and only thousands need it.
        String digits = Math.abs(count) < 1000 ? Long.toString(count) : String.format(Locale.ROOT, "%,d", count);
        return digits + " " + (count == 1 ? nouns.substring(0, bar) : nouns.substring(bar + 1));
    }
}

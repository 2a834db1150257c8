package dev.roime.persistence;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;

/** Names with their values in one cell: {@code items=790|seen=12.5}. */
final class Pairs {

    private Pairs() {}

    static String join(Map<String, ?> pairs) {
        return pairs.entrySet().stream()
                .map(pair -> escape(pair.getKey()) + "=" + escape(String.valueOf(pair.getValue())))
                .collect(Collectors.joining("|"));
    }

    static Map<String, String> split(String cell) {
        Map<String, String> pairs = new LinkedHashMap<>();
        for (String pair : cell.isEmpty() ? new String[0] : cell.split("\\|", -1)) {
            int equals = pair.indexOf('=');
            if (equals < 0) {
                throw new IllegalArgumentException("\"" + pair + "\" is not a name with its value.");
            }
            pairs.put(unescape(pair.substring(0, equals)), unescape(pair.substring(equals + 1)));
        }
        return pairs;
    }

    /** As in a URL, but only for the three characters that need it. */
    private static String escape(String text) {
        return text.replace("%", "%25").replace("|", "%7C").replace("=", "%3D");
    }

    private static String unescape(String text) {
        return text.replace("%3D", "=").replace("%7C", "|").replace("%25", "%");
    }
}

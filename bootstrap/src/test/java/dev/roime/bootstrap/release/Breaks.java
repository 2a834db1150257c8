package dev.roime.bootstrap.release;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What today's answer lacks or changes of a recorded one. It may have more keys, and other wording. */
final class Breaks {
    /** Keys that must be there, but whose values are wording or tell the time or the release. */
    private static final Set<String> FREE = Set.of(
            "message",
            "notices",
            "reader_notices",
            "findings",
            "problem",
            "detail",
            "title",
            "description",
            "saved_at",
            "version",
            "roime_version",
            "format_version");

    /** The general solver finds decisions to about nine digits, and a flat optimum to fewer. */
    private static final double TOLERANCE = 1e-6;

    private Breaks() {}

    static Stream<String> between(String place, JsonNode recorded, JsonNode today) {
        if (recorded.isObject() && today.isObject()) {
            return recorded.properties().stream().flatMap(key -> ofKey(place, key.getKey(), key.getValue(), today));
        }
        if (recorded.isArray() && today.isArray() && recorded.size() == today.size()) {
            return IntStream.range(0, recorded.size())
                    .boxed()
                    .flatMap(i -> between(place + "/" + i, recorded.get(i), today.get(i)));
        }
        return isSame(recorded, today) ? Stream.empty() : Stream.of(place + " was " + recorded + ", and is " + today);
    }

    private static Stream<String> ofKey(String place, String key, JsonNode recorded, JsonNode today) {
        if (!today.has(key)) {
            return Stream.of(place + "/" + key + " is gone");
        }
        return FREE.contains(key) && recorded.getNodeType() == today.get(key).getNodeType()
                ? Stream.empty()
                : between(place + "/" + key, recorded, today.get(key));
    }

    private static boolean isSame(JsonNode recorded, JsonNode today) {
        double was = recorded.asDouble(Double.NaN);
        return recorded.equals(today)
                || (recorded.getNodeType() == today.getNodeType()
                        && Math.abs(today.asDouble(Double.NaN) - was) <= TOLERANCE * Math.max(1, Math.abs(was)));
    }
}

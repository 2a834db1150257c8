package dev.roime.rest.internal.call;

import dev.roime.formats.json.Json;
import dev.roime.rest.internal.Spool;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * A request, which can be sent more than once.
 *
 * @param target the path and query, already encoded
 * @param repeatable whether it changes nothing, so that it may be sent again when its fate is unknown
 */
public record Call(String method, String target, Map<String, String> headers, Optional<Body> body, boolean repeatable) {
    public record Body(String mediaType, long length, Supplier<InputStream> bytes) {
        public static Body json(Object value) {
            byte[] json = Json.bytes(value);
            return new Body(Json.MEDIA_TYPE, json.length, () -> new ByteArrayInputStream(json));
        }

        public static Body of(String mediaType, Spool spool) {
            return new Body(mediaType, spool.size(), spool::open);
        }
    }

    public static Call get(String path) {
        return new Call("GET", path, Map.of(), Optional.empty(), true);
    }

    /** A calculation. */
    public static Call ask(String path, Body body) {
        return new Call("POST", path, Map.of(), Optional.of(body), true);
    }

    /** A change to the store. */
    public static Call change(String method, String path, Optional<Body> body) {
        return new Call(method, path, Map.of(), body, false);
    }

    /** Any text as one segment of a path, or one value in a query. */
    public static String encode(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20");
    }

    public Call withQuery(String key, String value) {
        return new Call(
                method,
                target + (target.contains("?") ? "&" : "?") + key + "=" + encode(value),
                headers,
                body,
                repeatable);
    }

    public Call withHeader(String name, String value) {
        Map<String, String> more = new HashMap<>(headers);
        more.put(name, value);
        return new Call(method, target, more, body, repeatable);
    }
}

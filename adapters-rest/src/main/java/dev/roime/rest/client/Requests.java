package dev.roime.rest.client;

import dev.roime.application.catalog.ItemDescription;
import dev.roime.rest.internal.SizeLimit;
import dev.roime.rest.internal.Spool;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;

/** The parts of requests that several use cases share. */
final class Requests {
    private Requests() {}

    /** @param options to which the item is added */
    static Call about(ItemDescription item, String path, Map<String, Object> options) {
        Map<String, Object> body = new LinkedHashMap<>(options);
        body.put("item", item);
        return Call.ask(path, Call.Body.json(body));
    }

    /** A body too long for memory, which can be sent again if the server is busy. */
    static Spool upload(Spool.Content content) {
        try {
            return Spool.of(content, SizeLimit.UPLOAD);
        } catch (IOException e) {
            throw new UncheckedIOException("A spool reports its own failures, and the content has no other stream.", e);
        }
    }
}

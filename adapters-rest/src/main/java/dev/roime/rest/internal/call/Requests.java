package dev.roime.rest.internal.call;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.roime.formats.json.Json;
import java.util.List;
import java.util.Map;

/** Puts a request's record into a call. An option that is not set is left out, so an older server need not know it. */
public final class Requests {
    private Requests() {}

    public static ObjectNode options(Record request) {
        ObjectNode options = (ObjectNode) Json.tree(request);
        return options.removeIf(value ->
                value.isNull() || (value.isBoolean() && !value.booleanValue()) || (value.isArray() && value.isEmpty()));
    }

    static Call ofItem(String path, Record request) {
        return Call.ask(path, Call.Body.json(options(request)));
    }

    public static Call withQuery(Call call, Record request) {
        Call asked = call;
        for (Map.Entry<String, JsonNode> option : options(request).properties()) {
            for (JsonNode value : option.getValue().isArray() ? option.getValue() : List.of(option.getValue())) {
                asked = asked.withQuery(option.getKey(), value.asText());
            }
        }
        return asked;
    }
}

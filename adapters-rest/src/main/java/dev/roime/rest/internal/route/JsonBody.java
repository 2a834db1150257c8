package dev.roime.rest.internal.route;

import com.fasterxml.jackson.core.JsonParser;
import dev.roime.application.RoimeException;
import dev.roime.domain.InvalidValueException;
import dev.roime.formats.json.JsonInput;
import dev.roime.rest.internal.FlatJson;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;

/** A JSON object with one main key, such as {@code item}, and options beside it. */
final class JsonBody {
    private JsonBody() {}

    /** Reads the main key's value, and adds every other key to the options. */
    static <T> T read(InputStream body, String main, JsonInput.Reading<T> reading, Options options) {
        return JsonInput.read(body, parser -> members(parser, main, reading, options))
                .orElseThrow(() -> new InvalidValueException(main, "is missing. " + shape(main)));
    }

    private static <T> Optional<T> members(
            JsonParser parser, String main, JsonInput.Reading<T> reading, Options options) throws IOException {
        if (!parser.isExpectedStartObjectToken()) {
            parser.skipChildren();
            throw RoimeException.invalidInput("The body is no JSON object. " + shape(main));
        }
        Optional<T> value = Optional.empty();
        for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
            parser.nextToken();
            if (key.equals(main)) {
                value = Optional.of(reading.from(parser));
            } else if (options.takes(key)) {
                options.add(key, FlatJson.scalar(parser));
            } else {
                parser.skipChildren();
                throw options.unknown(key, shape(main));
            }
        }
        return value;
    }

    private static String shape(String main) {
        return "Send {\"" + main + "\": ...}, with any options as further keys.";
    }
}

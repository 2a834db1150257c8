package dev.roime.formats.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.roime.domain.InvalidValueException;
import dev.roime.formats.stream.SizeLimit;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.UncheckedIOException;

/**
 * The one configuration of Jackson. A record is bound by its components' names in snake case, and an enum by its name
 * in lower case. An {@code Optional}, a list and a map may be missing; anything else may not. Unknown keys are
 * ignored, so that later versions may add some. No method closes the stream that it is given.
 */
public final class Json {
    public static final String MEDIA_TYPE = "application/json";

    static final int MAX_NESTING = 32;

    private static final JsonFactory FACTORY = JsonFactory.builder()
            .streamReadConstraints(constraints((int) SizeLimit.JSON_TEXT.bytes()))
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION, StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
            // An unfinished document must stay unfinished.
            .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
            .build();

    private Json() {}

    /** A parser for JSON of any length. */
    public static JsonParser parser(InputStream json) throws IOException {
        return FACTORY.createParser(json);
    }

    static JsonParser parser(Reader json) throws IOException {
        return FACTORY.createParser(json);
    }

    /** A parser for a server's answer, where a text may be a whole file. */
    public static JsonParser answerParser(InputStream json) throws IOException {
        return FACTORY.rebuild()
                .streamReadConstraints(constraints(Integer.MAX_VALUE))
                .build()
                .createParser(json);
    }

    public static JsonGenerator generator(OutputStream out) throws IOException {
        return FACTORY.createGenerator(out);
    }

    /**
     * Binds the value that starts at the parser's present token, or at its first.
     *
     * @throws InvalidValueException if it is JSON of another shape
     */
    public static <T> T read(JsonParser json, Class<T> type) throws IOException {
        try {
            T value = Mapper.INSTANCE.readValue(json, type);
            if (value == null) {
                throw new InvalidValueException("JSON", "is empty.");
            }
            return value;
        } catch (JsonMappingException e) {
            throw Bindings.refusal(e);
        }
    }

    /** Binds a tree, or throws {@link InvalidValueException} if it has another shape. */
    public static <T> T read(JsonNode json, Class<T> type) {
        try (JsonParser parser = json.traverse()) {
            return read(parser, type);
        } catch (IOException e) {
            throw new UncheckedIOException("Reading from memory cannot fail.", e);
        }
    }

    public static JsonNode tree(Object value) {
        return Mapper.INSTANCE.valueToTree(value);
    }

    /** A value in UTF-8, on one line. */
    public static byte[] bytes(Object value) {
        try {
            return Mapper.INSTANCE.writeValueAsBytes(value);
        } catch (IOException e) {
            throw new UncheckedIOException("Writing to memory cannot fail.", e);
        }
    }

    private static StreamReadConstraints constraints(int longestText) {
        return StreamReadConstraints.builder()
                .maxNestingDepth(MAX_NESTING)
                .maxStringLength(longestText)
                .build();
    }

    /** Built on first use: it takes longer than a whole {@code solve}, which only streams. */
    private static final class Mapper {
        static final ObjectMapper INSTANCE = Bindings.mapper(FACTORY);

        private Mapper() {}
    }
}

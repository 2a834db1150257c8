package dev.roime.formats.json;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import dev.roime.application.RoimeException;
import dev.roime.application.RoimeException.Kind;
import dev.roime.formats.internal.text.LimitedStream;
import dev.roime.formats.stream.SizeLimit;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/** Reads JSON from users, within the documented limits, and words its faults for them. */
public final class JsonInput {

    private JsonInput() {}

    /** Takes one value from a parser that stands on its first token, and leaves the parser on its last. */
    @FunctionalInterface
    public interface Reading<T> {
        T from(JsonParser parser) throws IOException;
    }

    /** Reads a document of one value. The stream stays open. */
    public static <T> T read(InputStream json, Reading<T> reading) {
        try {
            return read(parser(json), reading);
        } catch (IOException e) {
            throw refusal(e);
        }
    }

    /** Reads a document of one value, and closes the parser. */
    public static <T> T read(JsonParser json, Reading<T> reading) {
        try (JsonParser parser = json) {
            if (parser.nextToken() == null) {
                throw RoimeException.invalidInput("The JSON is empty.");
            }
            T value = reading.from(parser);
            if (parser.nextToken() != null) {
                throw RoimeException.invalidInput(
                        "The JSON goes on after its end" + at(parser.currentTokenLocation()) + ". Send one value.");
            }
            return value;
        } catch (IOException e) {
            throw refusal(e);
        }
    }

    /** A parser with the limits set, for reading bit by bit. Pass what it throws to {@link #refusal}. */
    public static JsonParser parser(InputStream json) throws IOException {
        return Json.parser(new LimitedStream(json, SizeLimit.JSON.bytes(), "The JSON"));
    }

    /** Like {@link #parser(InputStream)}, for the decoded text of a file with so many bytes. */
    public static JsonParser parser(Reader json, long bytes) throws IOException {
        if (bytes > SizeLimit.JSON.bytes()) {
            throw LimitedStream.tooLarge("The JSON", SizeLimit.JSON.bytes());
        }
        return Json.parser(json);
    }

    /** A parser's complaint in a user's words. */
    public static RoimeException refusal(IOException fault) {
        if (fault instanceof StreamConstraintsException) {
            return new RoimeException(
                    Kind.LIMIT_EXCEEDED,
                    String.valueOf(fault.getMessage()).contains("nesting")
                            ? "The JSON is nested deeper than the limit of " + Json.MAX_NESTING + " levels."
                            : "The JSON has a key, number or text that is too long. The limit for a text is 2 MB.",
                    fault);
        }
        if (fault instanceof JsonProcessingException syntax) {
            // What follows a colon or a backtick is about the parser, not about the document.
            String reason = syntax instanceof JsonEOFException
                    ? "it ends too early"
                    : syntax.getOriginalMessage().split(": | \\(for |`", 2)[0];
            return new RoimeException(
                    Kind.INVALID_INPUT,
                    "The JSON is malformed" + at(syntax.getLocation()) + ": " + reason + ".",
                    fault);
        }
        return new RoimeException(Kind.INVALID_INPUT, "The JSON cannot be read: " + fault.getMessage(), fault);
    }

    private static String at(@Nullable JsonLocation place) {
        return place == null ? "" : " at line " + place.getLineNr() + ", column " + place.getColumnNr();
    }
}

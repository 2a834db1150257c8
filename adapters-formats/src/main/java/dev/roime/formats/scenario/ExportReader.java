package dev.roime.formats.scenario;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import dev.roime.application.RoimeException;
import dev.roime.application.scenario.Scenario;
import dev.roime.domain.InvalidValueException;
import dev.roime.formats.internal.scenario.ScenarioParser;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** Walks through an {@link ExportFile}. */
final class ExportReader implements Iterator<Scenario> {
    private final ScenarioParser parser;
    private boolean more;

    ExportReader(InputStream json) {
        try {
            parser = ScenarioParser.of(json);
            readHeading();
        } catch (IOException | InvalidValueException e) {
            throw notAnExport(e);
        }
        try {
            advance();
        } catch (IOException | InvalidValueException e) {
            throw damaged(e);
        }
    }

    @Override
    public boolean hasNext() {
        return more;
    }

    @Override
    public Scenario next() {
        if (!more) {
            throw new NoSuchElementException();
        }
        try {
            Scenario scenario = parser.scenario();
            advance();
            return scenario;
        } catch (IOException | IllegalArgumentException e) {
            throw damaged(e);
        }
    }

    private void readHeading() throws IOException {
        Map<String, JsonNode> heading = new HashMap<>();
        String key = parser.nextToken() == JsonToken.START_OBJECT ? parser.nextFieldName() : null;
        for (; key != null && !key.equals("revisions"); key = parser.nextFieldName()) {
            heading.put(key, parser.nextTree());
        }
        JsonNode format = heading.get("format");
        JsonNode version = heading.get("format_version");
        if (format == null || !ExportFile.FORMAT.equals(format.textValue()) || version == null || !version.isInt()) {
            throw notAnExport(null);
        }
        if (version.intValue() > ExportFile.VERSION) {
            throw RoimeException.invalidInput("The export was written by a newer Roime: it has format " + version
                    + ", and this version knows formats up to " + ExportFile.VERSION + ". Upgrade Roime to import it.");
        }
        if (version.intValue() < 1 || key == null || parser.nextToken() != JsonToken.START_ARRAY) {
            throw notAnExport(null);
        }
    }

    /** After the last revision it reads on to the end, so that a cut or doubled file never passes for a whole one. */
    private void advance() throws IOException {
        more = parser.nextToken() != JsonToken.END_ARRAY;
        if (!more) {
            while (parser.nextFieldName() != null) {
                parser.nextTree();
            }
            if (parser.nextToken() != null) {
                throw new InvalidValueException("JSON", "goes on after its end. Import one export at a time.");
            }
        }
    }

    private static RoimeException notAnExport(@Nullable Exception cause) {
        return new RoimeException(
                RoimeException.Kind.INVALID_INPUT,
                "The file is not an export of scenarios. Import one that Roime exported; to store a"
                        + " catalogue, save it.",
                cause);
    }

    private RoimeException damaged(Exception cause) {
        String fault = cause instanceof JsonProcessingException
                ? "It is cut short, or no valid JSON. Export it again."
                : String.valueOf(cause.getMessage());
        return new RoimeException(
                RoimeException.Kind.INVALID_INPUT,
                "The export cannot be read at line " + parser.currentLocation().getLineNr()
                        + ", so nothing was imported. " + fault,
                cause);
    }
}

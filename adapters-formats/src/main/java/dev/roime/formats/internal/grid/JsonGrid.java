package dev.roime.formats.internal.grid;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.roime.application.RoimeException;
import dev.roime.formats.input.InputFile;
import dev.roime.formats.json.JsonInput;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;

/**
 * A JSON array of objects, alone or under {@code items} or {@code results}. The first row holds every key that any
 * object has, so that keys are treated as the headings of a CSV file are.
 */
final class JsonGrid implements Grid {
    private static final Set<String> ARRAY_KEYS = Set.of("items", "results");

    private final TextFile text;
    private final InputFile file;
    private final Map<String, Integer> columns = new LinkedHashMap<>();

    JsonGrid(TextFile text) throws IOException {
        this.text = text;
        file = text.file();
        try (Reader json = text.reader()) {
            JsonInput.read(JsonInput.parser(json, Files.size(file.path())), this::collectKeys);
        }
    }

    @Override
    public Format format() {
        return Format.JSON;
    }

    @Override
    public String name() {
        return file.name();
    }

    @Override
    public Point point() {
        return Point.DECIMAL;
    }

    @Override
    public Cursor open() {
        try {
            return new JsonCursor();
        } catch (IOException e) {
            throw file.unreadable(e);
        }
    }

    private Map<String, Integer> collectKeys(JsonParser parser) throws IOException {
        enterArray(parser);
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            if (!parser.isExpectedStartObjectToken()) {
                throw wrongShape();
            }
            for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
                columns.putIfAbsent(key, columns.size());
                if (columns.size() > MAX_COLUMNS) {
                    throw new RoimeException(
                            RoimeException.Kind.LIMIT_EXCEEDED,
                            file.name() + " has more than the limit of 2,000 different keys.");
                }
                parser.nextToken();
                parser.skipChildren();
            }
        }
        while (!parser.getParsingContext().inRoot()) {
            parser.nextToken();
        }
        return columns;
    }

    private void enterArray(JsonParser parser) throws IOException {
        if (parser.isExpectedStartArrayToken()) {
            return;
        }
        for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
            if (parser.nextToken() == JsonToken.START_ARRAY && ARRAY_KEYS.contains(key)) {
                return;
            }
            parser.skipChildren();
        }
        throw wrongShape();
    }

    private RoimeException wrongShape() {
        return RoimeException.invalidInput(
                file.name() + " is JSON, but must be an array of objects, alone or as {\"items\": [...]}.");
    }

    private final class JsonCursor implements Cursor {
        private final Reader json = text.reader();
        private final JsonParser parser = JsonInput.parser(json, Files.size(file.path()));
        private Rows rows = new Rows();
        private long count;
        private boolean ended;

        JsonCursor() throws IOException {
            parser.nextToken();
            enterArray(parser);
            columns.keySet().forEach(key -> rows.add(key, Rows.Form.EXACT));
            rows.endRow(0);
        }

        @Override
        public Rows next() {
            try {
                while (!ended && !rows.isFull()) {
                    ended = parser.nextToken() == JsonToken.END_ARRAY;
                    if (!ended) {
                        addObject();
                    }
                }
            } catch (IOException e) {
                throw JsonInput.refusal(e);
            }
            Rows taken = rows;
            rows = taken.successor();
            return taken;
        }

        @Override
        public void close() {
            try (json) {
                parser.close();
            } catch (IOException e) {
                throw file.unreadable(e);
            }
        }

        private void addObject() throws IOException {
            String[] texts = new String[columns.size()];
            Rows.Form[] forms = new Rows.Form[texts.length];
            Arrays.fill(texts, "");
            Arrays.fill(forms, Rows.Form.EXACT);
            for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
                int column = Objects.requireNonNull(columns.get(key));
                JsonToken value = parser.nextToken();
                texts[column] = switch (value) {
                    case VALUE_NULL -> "";
                    case START_ARRAY -> names();
                    case START_OBJECT -> "{...}";
                    default -> parser.getText();
                };
                forms[column] = value.isNumeric() ? Rows.Form.NUMBER : Rows.Form.EXACT;
                parser.skipChildren();
            }
            for (int column = 0; column < texts.length; column++) {
                rows.add(texts[column], forms[column]);
            }
            rows.endRow(++count);
        }

        /** Reads a list to its end. Its brackets stay, so that it passes for no single value. */
        private String names() throws IOException {
            StringJoiner names = new StringJoiner("|", "[", "]");
            for (JsonToken next = parser.nextToken(); next != JsonToken.END_ARRAY; next = parser.nextToken()) {
                names.add(next == JsonToken.VALUE_STRING ? parser.getText() : "...");
                parser.skipChildren();
            }
            return names.toString();
        }
    }
}

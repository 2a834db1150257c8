package dev.roime.rest.internal;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.roime.application.RoimeException;
import dev.roime.application.catalog.CatalogEntry;
import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.catalog.ItemSource;
import dev.roime.domain.InvalidValueException;
import dev.roime.domain.notice.Notice;
import dev.roime.formats.catalog.ItemJson;
import dev.roime.formats.json.Json;
import dev.roime.formats.json.JsonInput;
import dev.roime.formats.output.JsonValues;
import dev.roime.formats.text.Spelling;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A catalogue of any length as JSON lines, which unlike a spreadsheet leave nothing to guess: an object for each item,
 * with exact keys and plain numbers. A first line with only {@code options} may come before them. An item with a
 * {@code problem} stands for a row that the sender could not read, and {@code details} are notices for its results.
 */
public final class ItemLines {
    public static final String MEDIA_TYPE = "application/x-ndjson";

    private static final String OPTIONS = "options";

    private static final String DETAILS = "details";
    private static final int BATCH_SIZE = 1024;
    private static final Map<String, ItemField> FIELDS =
            Arrays.stream(ItemField.values()).collect(Collectors.toUnmodifiableMap(ItemField::key, field -> field));

    private final Spool spool;
    private final Set<ItemField> fields = EnumSet.noneOf(ItemField.class);
    private ObjectNode options = JsonNodeFactory.instance.objectNode();

    private ItemLines(Spool spool) {
        this.spool = spool;
    }

    private record Line(int number, ItemDescription item, Optional<String> problem, List<Notice> notices) {
        CatalogEntry entry() {
            if (problem.isPresent()) {
                return new CatalogEntry.Invalid(item, problem.get(), notices);
            }
            CatalogEntry entry = CatalogEntry.of(item, fault -> "Line " + number + ": " + fault);
            return entry instanceof CatalogEntry.Valid valid && !notices.isEmpty()
                    ? new CatalogEntry.Valid(item, valid.item(), notices)
                    : entry;
        }
    }

    public static void write(ObjectNode options, ItemSource items, OutputStream out) throws IOException {
        out.write(Json.bytes(Map.of(OPTIONS, options)));
        out.write('\n');
        for (Optional<ItemSource.Batch> batch = items.nextBatch(); batch.isPresent(); batch = items.nextBatch()) {
            for (CatalogEntry entry : batch.get().entries()) {
                boolean plain =
                        entry instanceof CatalogEntry.Valid && entry.notices().isEmpty();
                writeLine(plain ? entry.description() : withRemarks(entry), out);
            }
        }
    }

    /** Goes through all lines once, so that a malformed one is refused before any result is sent. */
    public static ItemLines read(Spool spool) {
        ItemLines lines = new ItemLines(spool);
        Reader reader = lines.new Reader();
        while (reader.next().isPresent()) {
            // Reading a line checks it, and notes its fields.
        }
        return lines;
    }

    public ObjectNode options() {
        return options;
    }

    public ItemSource items() {
        return new Reader();
    }

    private static Map<String, Object> withRemarks(CatalogEntry entry) {
        ItemDescription item = entry.description();
        Map<String, Object> line = new LinkedHashMap<>();
        item.fields()
                .forEach(field -> line.put(
                        field.key(), field.kind() == ItemField.Kind.TEXT ? item.text(field) : item.number(field)));
        if (entry instanceof CatalogEntry.Invalid invalid) {
            line.put(ItemJson.PROBLEM, invalid.problem());
        }
        if (!entry.notices().isEmpty()) {
            line.put(DETAILS, entry.notices());
        }
        return line;
    }

    private static void writeLine(Object value, OutputStream out) throws IOException {
        JsonValues.write(value, out);
        out.write('\n');
    }

    private final class Reader implements ItemSource {
        private final ItemDescription.Builder item = ItemDescription.builder();
        private final JsonParser json;
        private boolean atStart = true;

        Reader() {
            try {
                json = Json.parser(spool.open());
            } catch (IOException e) {
                throw JsonInput.refusal(e);
            }
        }

        @Override
        public Set<ItemField> fields() {
            return Set.copyOf(fields);
        }

        @Override
        public Optional<Batch> nextBatch() {
            List<Line> lines = Stream.generate(this::next)
                    .limit(BATCH_SIZE)
                    .flatMap(Optional::stream)
                    .toList();
            return lines.isEmpty()
                    ? Optional.empty()
                    : Optional.of(() -> lines.stream().map(Line::entry).toList());
        }

        Optional<Line> next() {
            try {
                return json.nextToken() == null ? Optional.empty() : line();
            } catch (InvalidValueException e) {
                throw RoimeException.invalidInput(
                        "Line " + json.currentTokenLocation().getLineNr() + ": " + e.getMessage());
            } catch (IOException e) {
                throw JsonInput.refusal(e);
            }
        }

        private Optional<Line> line() throws IOException {
            require(json.isExpectedStartObjectToken(), "each line", "must be a JSON object.");
            int number = json.currentTokenLocation().getLineNr();
            String key = json.nextFieldName();
            boolean isOptions = atStart && OPTIONS.equals(key);
            atStart = false;
            if (isOptions) {
                json.nextToken();
                options = FlatJson.object(OPTIONS, json);
                require(json.nextToken() == JsonToken.END_OBJECT, OPTIONS, "must have its line to itself.");
                return next();
            }
            Optional<String> problem = Optional.empty();
            List<Notice> notices = List.of();
            for (item.clear(); key != null; key = json.nextFieldName()) {
                if (json.nextToken() == JsonToken.VALUE_STRING && key.equals(ItemJson.PROBLEM)) {
                    problem = Optional.of(json.getText());
                } else if (json.isExpectedStartArrayToken() && key.equals(DETAILS)) {
                    notices = details();
                } else {
                    set(key);
                }
            }
            return Optional.of(new Line(number, item.build(), problem, notices));
        }

        private List<Notice> details() throws IOException {
            List<Notice> notices = new ArrayList<>();
            while (json.nextToken() != JsonToken.END_ARRAY) {
                notices.add(Json.read(json, Notice.class));
            }
            return notices;
        }

        private void set(String key) throws IOException {
            ItemField field = FIELDS.get(key);
            if (field == null) {
                throw new InvalidValueException(
                        Spelling.quote(key), "is no field of an item." + Spelling.hint(key, FIELDS.keySet()));
            }
            if (json.hasToken(JsonToken.VALUE_NULL)) {
                return;
            }
            if (field.kind() == ItemField.Kind.TEXT) {
                require(json.hasToken(JsonToken.VALUE_STRING), key, "must be a string.");
                item.set(field, json.getText());
            } else {
                require(json.currentToken().isNumeric(), key, "must be a number.");
                item.set(field, json.getDoubleValue());
            }
            fields.add(field);
        }

        private static void require(boolean holds, String name, String complaint) {
            if (!holds) {
                throw new InvalidValueException(name, complaint);
            }
        }
    }
}

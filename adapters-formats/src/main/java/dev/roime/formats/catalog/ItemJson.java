package dev.roime.formats.catalog;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import dev.roime.application.RoimeException;
import dev.roime.application.catalog.CatalogEntry;
import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.catalog.ItemField;
import dev.roime.domain.InvalidValueException;
import dev.roime.formats.input.ReadOptions;
import dev.roime.formats.internal.item.FieldNames;
import dev.roime.formats.internal.item.FieldValues;
import dev.roime.formats.json.JsonInput;
import dev.roime.formats.option.ItemText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * An item as a JSON object: a key for each field that is set. A number may also be a string with a unit, such as
 * {@code "25%/year"}, and {@code null} is unset. An unknown key or a value of the wrong type is refused.
 */
public final class ItemJson {
    /** The key under which an item that is passed on keeps the reason why its row could not be read. */
    public static final String PROBLEM = "problem";

    private static final int MAX_ITEMS_PER_MEGABYTE_OF_HEAP = 1000;

    private final Map<ItemField, String> texts = new EnumMap<>(ItemField.class);
    private Optional<String> problem = Optional.empty();

    /** Takes the object at which the parser stands. */
    private ItemJson(JsonParser parser) throws IOException {
        if (!parser.isExpectedStartObjectToken()) {
            throw new InvalidValueException("item", "must be a JSON object, such as {\"unit_cost\": 20, ...}.");
        }
        for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
            JsonToken value = parser.nextToken();
            if (key.equals(PROBLEM) && value == JsonToken.VALUE_STRING) {
                problem = Optional.of(parser.getText());
            } else {
                take(key, value, parser);
            }
        }
    }

    /**
     * The description, which is not yet checked against the model.
     *
     * @throws InvalidValueException if a key or a value cannot be read
     */
    public static ItemDescription read(JsonNode object) {
        try (JsonParser parser = object.traverse()) {
            parser.nextToken();
            return ItemText.parse(new ItemJson(parser).texts);
        } catch (IOException e) {
            throw JsonInput.refusal(e);
        }
    }

    /**
     * Takes the array at which the parser stands. An item with a bad value becomes an invalid entry.
     *
     * @param options gives the defaults
     * @throws RoimeException if an item has an unknown key or a value of the wrong type
     */
    public static List<CatalogEntry> readAll(JsonParser parser, ReadOptions options) throws IOException {
        if (!parser.isExpectedStartArrayToken()) {
            throw new InvalidValueException("items", "must be a JSON array of items.");
        }
        FieldValues defaults = FieldValues.ofDefaults(options.defaults());
        long most = (Runtime.getRuntime().maxMemory() >> 20) * MAX_ITEMS_PER_MEGABYTE_OF_HEAP;
        List<CatalogEntry> entries = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            if (entries.size() == most) {
                throw new RoimeException(
                        RoimeException.Kind.LIMIT_EXCEEDED,
                        "The JSON has more than the " + most + " items that fit in memory. Send them as CSV.");
            }
            String place = "Item " + (entries.size() + 1) + ": ";
            try {
                entries.add(new ItemJson(parser).entry(defaults, place));
            } catch (InvalidValueException e) {
                throw new RoimeException(RoimeException.Kind.INVALID_INPUT, place + e.getMessage(), e);
            }
        }
        return entries;
    }

    private void take(String key, JsonToken value, JsonParser parser) throws IOException {
        ItemField field = FieldNames.find(key)
                .orElseThrow(() -> new InvalidValueException(key, "is not a field of an item." + FieldNames.hint(key)));
        boolean isText = field.kind() == ItemField.Kind.TEXT;
        if (value == JsonToken.VALUE_NULL) {
            return;
        }
        if (value != JsonToken.VALUE_STRING && (isText || !value.isNumeric())) {
            throw new InvalidValueException(
                    field.key(),
                    isText ? "must be a string." : "must be a number, or a string with a number and its unit.");
        }
        if (texts.put(field, parser.getText()) != null) {
            throw new InvalidValueException(field.key(), "is given twice, once as " + key + ". Keep one of them.");
        }
    }

    private CatalogEntry entry(FieldValues defaults, String place) {
        try {
            defaults.period()
                    .ifPresent(period ->
                            texts.merge(ItemField.PERIOD, period, (own, other) -> own.isBlank() ? other : own));
            ItemDescription item = defaults.fill(ItemText.parse(texts));
            return problem.isPresent()
                    ? new CatalogEntry.Invalid(item, problem.get())
                    : CatalogEntry.of(item, place::concat);
        } catch (InvalidValueException e) {
            texts.keySet().removeIf(field -> !field.isFreeText());
            return new CatalogEntry.Invalid(ItemText.parse(texts), place + e.getMessage());
        }
    }
}

package dev.roime.rest.server;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.plan.PlanSummary;
import dev.roime.application.result.Goal;
import dev.roime.application.result.Result;
import dev.roime.domain.notice.Notice;
import dev.roime.domain.policy.Evaluation;
import dev.roime.formats.json.Json;
import dev.roime.formats.json.Property;
import dev.roime.formats.output.ItemColumns;
import dev.roime.rest.internal.Amount;
import dev.roime.rest.internal.Endpoint;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.time.LocalDate;
import java.time.temporal.Temporal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Supplier;

/** JSON Schemas of the types that cross the wire. A record's is added under its simple name when it is first met. */
final class Schemas {
    /** The types whose keys are not their components, with their schemas in {@code openapi.json}. */
    private static final Map<Class<?>, String> DESCRIBED = Map.of(
            ItemDescription.class, "Item",
            Result.class, "Result",
            Evaluation.class, "Figures",
            PlanSummary.class, "PlanSummary",
            Goal.class, "GoalOptions",
            Notice.class, "Notice");

    private final ObjectNode named;
    private final Map<String, Class<?>> records = new HashMap<>();

    /** @param named the document's schemas, to be added to */
    Schemas(ObjectNode named) {
        this.named = named;
        for (ItemField field : ItemField.values()) {
            named.withObject("/Item/properties").set(field.key(), of(field));
        }
    }

    static ObjectNode reference(String name) {
        return object().put("$ref", "#/components/schemas/" + name);
    }

    ObjectNode of(Type type) {
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            return generic.getRawType() == List.class
                    ? typed("array").set("items", of(arguments[0]))
                    : typed("object").set("additionalProperties", of(arguments[1]));
        }
        Class<?> raw = (Class<?>) type;
        if (raw == OptionalDouble.class) {
            return nullable(scalar(double.class));
        }
        String described = DESCRIBED.get(raw);
        if (described != null) {
            return reference(described);
        }
        return raw.isRecord() && raw != Amount.class ? define(raw, () -> answer(raw)) : scalar(raw);
    }

    /** An option that is not set is left out of a request, where an answer has null. */
    ObjectNode ofRequest(Class<?> request) {
        return define(request, () -> {
            ObjectNode schema = typed("object");
            add(schema, "item", of(ItemDescription.class), true);
            for (Property option : Endpoint.options(request)) {
                add(schema, option.key(), described(option, of(option.type())), Endpoint.isRequired(option));
            }
            return schema;
        });
    }

    private ObjectNode define(Class<?> record, Supplier<ObjectNode> schema) {
        String name = record.getSimpleName();
        if (records.get(name) != record) {
            if (named.has(name)) {
                throw new IllegalStateException("Two schemas are named " + name + ". Rename " + record.getName() + ".");
            }
            records.put(name, record);
            named.set(name, schema.get());
        }
        return reference(name);
    }

    private ObjectNode answer(Class<?> record) {
        ObjectNode own = typed("object");
        ArrayNode parts = JsonNodeFactory.instance.arrayNode();
        addProperties(record, own, parts);
        return parts.isEmpty() ? own : object().set("allOf", parts.add(own));
    }

    private void addProperties(Class<?> record, ObjectNode own, ArrayNode parts) {
        for (Property property : Property.of(record)) {
            if (property.annotation(JsonAnyGetter.class).isPresent()) {
                own.set("additionalProperties", described(property, object()));
            } else if (!property.isUnwrapped()) {
                ObjectNode value = of(property.type());
                add(
                        own,
                        property.key(),
                        described(property, property.isOptional() ? nullable(value) : value),
                        !property.isOmittedIfEmpty());
            } else if (property.rawType() == ItemDescription.class) {
                addItemColumns(property, own);
            } else if (DESCRIBED.containsKey(property.rawType())) {
                parts.add(of(property.type()));
            } else {
                addProperties(property.rawType(), own, parts);
            }
        }
    }

    private static void addItemColumns(Property item, ObjectNode own) {
        List<ItemField> always = item.annotation(ItemColumns.class)
                .map(columns -> List.of(columns.always()))
                .orElse(List.of());
        for (ItemField field : ItemField.values()) {
            add(
                    own,
                    field.key(),
                    field.kind() == ItemField.Kind.TEXT ? of(field) : nullable(of(field)),
                    always.contains(field));
        }
    }

    /** Of two keys with one name, the first is written. */
    private static void add(ObjectNode object, String key, ObjectNode value, boolean required) {
        if (object.withObject("/properties").putIfAbsent(key, value) == null && required) {
            object.withArray("/required").add(key);
        }
    }

    private static ObjectNode of(ItemField field) {
        return scalar(field.kind() == ItemField.Kind.TEXT ? String.class : double.class)
                .put("description", field.description());
    }

    private static ObjectNode scalar(Class<?> type) {
        if (type == double.class || type == Double.class || type == Amount.class) {
            return typed("number").put("format", "double");
        } else if (type == int.class || type == Integer.class) {
            return typed("integer");
        } else if (type == long.class || type == Long.class) {
            return typed("integer").put("format", "int64");
        } else if (type == boolean.class || type == Boolean.class) {
            return typed("boolean");
        } else if (type.isEnum()) {
            return typed("string").set("enum", Json.tree(type.getEnumConstants()));
        } else if (Temporal.class.isAssignableFrom(type)) {
            return typed("string").put("format", type == LocalDate.class ? "date" : "date-time");
        } else if (type == String.class) {
            return typed("string");
        }
        throw new IllegalStateException(type.getName() + " cannot cross the wire. Use a record.");
    }

    private static ObjectNode nullable(ObjectNode schema) {
        if (schema.has("$ref")) {
            ObjectNode either = object();
            either.putArray("oneOf").add(schema).add(typed("null"));
            return either;
        }
        if (schema.has("enum")) {
            schema.withArray("/enum").addNull();
        }
        String type = schema.path("type").asText();
        schema.putArray("type").add(type).add("null");
        return schema;
    }

    private static ObjectNode described(Property property, ObjectNode schema) {
        property.description().ifPresent(text -> schema.put("description", text));
        return schema;
    }

    private static ObjectNode typed(String type) {
        return object().put("type", type);
    }

    private static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }
}

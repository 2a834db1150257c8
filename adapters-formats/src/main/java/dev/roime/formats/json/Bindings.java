package dev.roime.formats.json;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.cfg.EnumFeature;
import com.fasterxml.jackson.databind.exc.InvalidDefinitionException;
import com.fasterxml.jackson.databind.exc.InvalidFormatException;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.AnnotatedParameter;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.NameTransformer;
import com.fasterxml.jackson.datatype.jdk8.Jdk8Module;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import dev.roime.application.advice.FittedHistory;
import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.plan.PlanSummary;
import dev.roime.application.result.Goal;
import dev.roime.application.result.Result;
import dev.roime.application.scenario.Revision;
import dev.roime.domain.InvalidValueException;
import dev.roime.domain.item.Period;
import dev.roime.domain.notice.Notice;
import dev.roime.domain.policy.Evaluation;
import dev.roime.formats.internal.answer.AdviceFacts;
import dev.roime.formats.internal.answer.GoalJson;
import dev.roime.formats.internal.answer.ResultReader;
import dev.roime.formats.internal.answer.RevisionReader;
import dev.roime.formats.internal.json.JsonObject;
import dev.roime.formats.internal.value.Numeral;
import dev.roime.formats.internal.value.Quantity;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Teaches Jackson the conventions of Roime's JSON, and the types that many requests and answers hold. */
final class Bindings {
    private Bindings() {}

    static ObjectMapper mapper(JsonFactory factory) {
        JsonSetter.Value emptyIfMissing = JsonSetter.Value.forValueNulls(Nulls.AS_EMPTY, Nulls.FAIL);
        return JsonMapper.builder(factory)
                .addModules(new Jdk8Module(), new JavaTimeModule(), sharedTypes())
                .annotationIntrospector(new ResultsAreRequired())
                .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
                .enable(EnumFeature.WRITE_ENUMS_TO_LOWERCASE)
                .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
                .enable(
                        DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES,
                        DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES,
                        DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
                .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES, DeserializationFeature.ACCEPT_FLOAT_AS_INT)
                .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
                .withConfigOverride(List.class, list -> list.setSetterInfo(emptyIfMissing))
                .addMixIn(FittedHistory.class, UnknownValuesAreNull.class)
                .withConfigOverride(Map.class, map -> map.setSetterInfo(emptyIfMissing))
                .build();
    }

    /** The only lists in which null has a meaning. */
    private interface UnknownValuesAreNull {
        @JsonSetter(contentNulls = Nulls.SET)
        List<OptionalDouble> units();

        @JsonSetter(contentNulls = Nulls.SET)
        List<OptionalDouble> price();

        @JsonSetter(contentNulls = Nulls.SET)
        List<OptionalDouble> fitted();
    }

    /** Jackson's complaint in a user's words. A failure of the stream itself is thrown as it was. */
    static RuntimeException refusal(JsonMappingException fault) throws IOException {
        if (fault instanceof InvalidDefinitionException) {
            return new IllegalStateException("A type cannot be bound.", fault);
        } else if (fault.getCause() instanceof IOException stream) {
            throw stream;
        } else if (fault.getCause() instanceof RuntimeException refusal) {
            return refusal;
        }
        String key = fault.getPath().stream()
                .map(JsonMappingException.Reference::getFieldName)
                .filter(Objects::nonNull)
                .reduce("JSON", (outer, inner) -> inner);
        return new InvalidValueException(
                key,
                fault instanceof InvalidFormatException value
                        ? "is \"" + value.getValue() + "\", which this version of Roime does not know."
                        : "is missing, or has the wrong type.");
    }

    private static SimpleModule sharedTypes() {
        return new SimpleModule()
                .addSerializer(ItemDescription.class, new ItemSerializer())
                .addSerializer(Notice.class, new NoticeSerializer())
                .addDeserializer(ItemDescription.class, new FromObject<>(Bindings::editedItem, Bindings::itemAmong))
                .addDeserializer(Result.class, new FromObject<>(ResultReader::result))
                .addDeserializer(Evaluation.class, new FromObject<>(ResultReader::evaluation))
                .addDeserializer(PlanSummary.class, new FromObject<>(ResultReader::summary))
                .addDeserializer(
                        Revision.class,
                        new FromObject<>(
                                keys -> RevisionReader.revision(keys, tree -> Json.read(tree, AdviceFacts.class))))
                .addDeserializer(Goal.class, new FromObject<>(GoalJson::read))
                .addDeserializer(Notice.class, new FromObject<>(ResultReader::notice));
    }

    /** An item that a user sends back may have a number as text with its unit, such as {@code "7 days"}. */
    private static ItemDescription editedItem(JsonObject item) {
        Map<ItemField, String> typed = new EnumMap<>(ItemField.class);
        ObjectNode exact = JsonNodeFactory.instance.objectNode();
        item.tree()
                .forEachEntry((key, value) -> ItemField.withKey(key)
                        .filter(field -> value.isTextual() && field.kind() != ItemField.Kind.TEXT)
                        .ifPresentOrElse(field -> typed.put(field, value.textValue()), () -> exact.set(key, value)));
        ItemDescription known = ResultReader.item(new JsonObject("item", exact));
        ItemDescription.Builder edited = known.toBuilder();
        typed.forEach((field, text) -> {
            Quantity value = Numeral.read(field.key(), text, field.kind(), field.timing());
            field.alternative().ifPresent(edited::unset);
            edited.set(field, value.in(known.text(ItemField.PERIOD).map(Period::parse), field));
        });
        return edited.build();
    }

    /** An item's fields among the other columns of a row, where an unset one is empty. */
    private static ItemDescription itemAmong(JsonObject row) {
        ItemDescription.Builder item = ItemDescription.builder();
        for (ItemField field : ItemField.values()) {
            if (field.kind() == ItemField.Kind.TEXT) {
                row.optionalText(field.key()).ifPresent(text -> item.set(field, text));
            } else {
                row.optionalNumber(field.key()).ifPresent(value -> item.set(field, value));
            }
        }
        return item.build();
    }

    /** Any other list may be missing, but an object without results is no answer at all. */
    private static final class ResultsAreRequired extends JacksonAnnotationIntrospector {
        @Override
        public @Nullable Boolean hasRequiredMarker(AnnotatedMember member) {
            RecordComponent[] components = member.getDeclaringClass().getRecordComponents();
            boolean isResults = components != null
                    && member instanceof AnnotatedParameter parameter
                    && components[parameter.getIndex()].getName().equals("results");
            return isResults ? Boolean.TRUE : super.hasRequiredMarker(member);
        }
    }

    private record NoticeJson(
            String code,
            String message,
            List<String> fields,
            Map<String, Double> figures,
            Map<String, String> remedy) {}

    /** Reads a type from an object of its own, or under {@code JsonUnwrapped} from the keys that its holder leaves. */
    private static final class FromObject<T> extends JsonDeserializer<T> {
        private final Function<JsonObject, T> nested;
        private final Function<JsonObject, T> unwrapped;

        FromObject(Function<JsonObject, T> read) {
            this(read, read);
        }

        FromObject(Function<JsonObject, T> nested, Function<JsonObject, T> unwrapped) {
            this.nested = nested;
            this.unwrapped = unwrapped;
        }

        @Override
        public T deserialize(JsonParser json, DeserializationContext context) throws IOException {
            String name = Objects.requireNonNullElse(json.currentName(), "JSON");
            return nested.apply(new JsonObject(name, context.readTree(json)));
        }

        @Override
        public JsonDeserializer<T> unwrappingDeserializer(@Nullable NameTransformer names) {
            return new FromObject<>(unwrapped);
        }
    }

    private static final class NoticeSerializer extends JsonSerializer<Notice> {
        @Override
        public void serialize(Notice notice, JsonGenerator json, SerializerProvider provider) throws IOException {
            provider.defaultSerializeValue(
                    new NoticeJson(notice.code(), notice.message(), notice.fields(), notice.figures(), notice.remedy()),
                    json);
        }
    }

    private static final class ItemSerializer extends JsonSerializer<ItemDescription> {
        @Override
        public void serialize(ItemDescription item, JsonGenerator json, SerializerProvider provider)
                throws IOException {
            json.writeStartObject();
            for (ItemField field : item.fields()) {
                provider.defaultSerializeField(
                        field.key(), field.kind() == ItemField.Kind.TEXT ? item.text(field) : item.number(field), json);
            }
            json.writeEndObject();
        }
    }
}

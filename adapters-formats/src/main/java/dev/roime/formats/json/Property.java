package dev.roime.formats.json;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;

/**
 * A component of a record, as {@link Json} binds it. Columns, options and schemas are made from these. It asks the
 * record and not the mapper, which is slow to start.
 */
public final class Property {
    private static final Map<Class<?>, Class<?>> OPTIONAL_PRIMITIVES =
            Map.of(OptionalDouble.class, double.class, OptionalInt.class, int.class, OptionalLong.class, long.class);

    private final Method accessor;
    private final String key;

    private Property(RecordComponent component) {
        accessor = component.getAccessor();
        accessor.setAccessible(true);
        key = annotation(JsonProperty.class)
                .map(JsonProperty::value)
                .filter(name -> !name.isEmpty())
                .orElseGet(() -> component.getName().replaceAll("[A-Z]+", "_$0").toLowerCase(Locale.ROOT));
    }

    public static List<Property> of(Class<?> record) {
        return Arrays.stream(record.getRecordComponents()).map(Property::new).toList();
    }

    public String key() {
        return key;
    }

    /** The type of the value, without any {@code Optional} around it. */
    public Type type() {
        return accessor.getReturnType() == Optional.class
                ? ((ParameterizedType) accessor.getGenericReturnType()).getActualTypeArguments()[0]
                : OPTIONAL_PRIMITIVES.containsKey(accessor.getReturnType())
                        ? OPTIONAL_PRIMITIVES.get(accessor.getReturnType())
                        : accessor.getGenericReturnType();
    }

    /** The class of {@link #type}. */
    public Class<?> rawType() {
        Type type = type();
        return (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
    }

    /** Whether the value may be null in JSON. */
    public boolean isOptional() {
        return accessor.getReturnType() == Optional.class || OPTIONAL_PRIMITIVES.containsKey(accessor.getReturnType());
    }

    /** Whether {@code JsonInclude} leaves the key out where it is empty; a column, where it is empty in every row. */
    public boolean isOmittedIfEmpty() {
        return accessor.isAnnotationPresent(JsonInclude.class);
    }

    /** Whether {@code JsonUnwrapped} puts the value's own keys in place of this one. */
    public boolean isUnwrapped() {
        return accessor.isAnnotationPresent(JsonUnwrapped.class);
    }

    public Optional<String> description() {
        return annotation(JsonPropertyDescription.class).map(JsonPropertyDescription::value);
    }

    public <A extends Annotation> Optional<A> annotation(Class<A> type) {
        return Optional.ofNullable(accessor.getAnnotation(type));
    }

    public Object valueIn(Object record) {
        try {
            return accessor.invoke(record);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Cannot read " + accessor + ".", e);
        }
    }
}

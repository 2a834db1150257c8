package dev.roime.rest.internal;

import dev.roime.application.catalog.ItemDescription;
import dev.roime.formats.json.Property;
import dev.roime.formats.output.AnswerCodec;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * {@code POST /v1/NAME}, as the server, the client and the OpenAPI document all see it.
 *
 * @param request a record with a component for each option: text, an enum, a number, an {@link Amount}, an optional of
 *     these, a boolean, a list of texts, or a record of further options under {@code JsonUnwrapped}
 * @param files the names of the files that the body holds. The first is needed, and may be the whole body
 * @param takesDefaults whether any field of an item may be given, as the value for a missing column or an empty cell
 */
public record Endpoint<Q extends Record, A>(
        String name,
        String summary,
        Class<Q> request,
        AnswerCodec<A> answer,
        Body body,
        List<String> files,
        boolean takesDefaults) {

    /** What a request's body holds. */
    public enum Body {
        /** The request as JSON, with its {@code ItemDescription item}. */
        ITEM,
        /** A catalogue, as JSON, JSON lines or a file. */
        CATALOG,
        /** One file, or several as {@code multipart/form-data}. */
        FILES
    }

    public static <Q extends Record, A> Endpoint<Q, A> ofItem(
            String name, String summary, Class<Q> request, AnswerCodec<A> answer) {
        return new Endpoint<>(name, summary, request, answer, Body.ITEM, List.of(), false);
    }

    public static <Q extends Record, A> Endpoint<Q, A> ofCatalog(
            String name, String summary, Class<Q> request, AnswerCodec<A> answer) {
        return new Endpoint<>(name, summary, request, answer, Body.CATALOG, List.of(), true);
    }

    public static <Q extends Record, A> Endpoint<Q, A> ofFiles(
            String name, String summary, Class<Q> request, AnswerCodec<A> answer, String... files) {
        return new Endpoint<>(name, summary, request, answer, Body.FILES, List.of(files), false);
    }

    public Endpoint<Q, A> withDefaults() {
        return new Endpoint<>(name, summary, request, answer, body, files, true);
    }

    public String path() {
        return "/v1/" + name;
    }

    /** The options of a request, with those of its unwrapped parts. The item is none. */
    public static List<Property> options(Class<?> request) {
        return Property.of(request).stream()
                .filter(property -> property.rawType() != ItemDescription.class)
                .flatMap(
                        property -> property.isUnwrapped() ? options(property.rawType()).stream() : Stream.of(property))
                .toList();
    }

    /** The values of an enum in JSON. */
    public static List<String> choices(Class<?> type) {
        return Arrays.stream(type.getEnumConstants())
                .map(constant -> ((Enum<?>) constant).name().toLowerCase(Locale.ROOT))
                .toList();
    }

    public static boolean isRequired(Property option) {
        return !option.isOptional() && option.rawType() != boolean.class && option.rawType() != List.class;
    }
}

package dev.roime.rest.internal;

import dev.roime.application.RoimeException;
import dev.roime.domain.InvalidValueException;
import dev.roime.formats.internal.json.JsonObject;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * RFC 9457 problem details.
 *
 * @param detail the message that a local run would give
 * @param field the one field at fault, if there is one
 */
public record Problem(ProblemType type, int status, String detail, Optional<String> field) {
    public static final String MEDIA_TYPE = "application/problem+json";

    public static Problem of(ProblemType type, String detail) {
        return new Problem(type, type.status(), detail, Optional.empty());
    }

    public static Problem of(RoimeException failure) {
        return of(ProblemType.of(failure.kind()), String.valueOf(failure.getMessage()));
    }

    public static Problem of(InvalidValueException failure) {
        ProblemType type = ProblemType.INVALID_INPUT;
        return new Problem(type, type.status(), String.valueOf(failure.getMessage()), Optional.of(failure.name()));
    }

    /** Reads a problem, or throws {@link InvalidValueException} if it is none of Roime's. */
    public static Problem read(JsonObject json) {
        return new Problem(
                json.choice("type", ProblemType.values(), ProblemType::uri),
                (int) json.count("status"),
                json.text("detail"),
                json.optionalText("field"));
    }

    public byte[] toJson() {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("type", type.uri());
        json.put("title", type.title());
        json.put("status", status);
        json.put("detail", detail);
        field.ifPresent(name -> json.put("field", name));
        return Json.bytes(json);
    }

    /** The exception that this problem was made from. */
    public RuntimeException toException() {
        return field.filter(name -> detail.startsWith(name + " "))
                .<RuntimeException>map(name -> new InvalidValueException(name, detail.substring(name.length() + 1)))
                .orElseGet(() -> new RoimeException(type.kind(), detail));
    }
}

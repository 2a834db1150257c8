package dev.roime.rest.internal;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.roime.application.RoimeException;
import dev.roime.domain.InvalidValueException;
import dev.roime.domain.notice.Notice;
import dev.roime.formats.json.Json;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * RFC 9457 problem details.
 *
 * @param detail the message that a local run would give, with any remedy in the API's words
 * @param field the one field at fault, if there is one
 * @param code that of the failure's notice; without one, {@code invalid_value} or the name of the type
 */
public record Problem(
        ProblemType type,
        String title,
        int status,
        @JsonPropertyDescription("Fit to show to a user") String detail,

        @JsonInclude(JsonInclude.Include.NON_ABSENT) @JsonPropertyDescription("The one field at fault, if there is one")
        Optional<String> field,

        @JsonPropertyDescription("Stable, unlike the wording")
        Optional<String> code,

        @JsonPropertyDescription("The fields and options concerned")
        List<String> fields,

        @JsonInclude(JsonInclude.Include.NON_ABSENT)
        @JsonPropertyDescription("The failure with its figures and its remedy, where it has a code of its own")
        Optional<Notice> notice) {
    public static final String MEDIA_TYPE = "application/problem+json";

    public static Problem of(ProblemType type, String detail) {
        return of(type, type.status(), detail);
    }

    public static Problem of(ProblemType type, int status, String detail) {
        Optional<String> code = Optional.of(type.name().toLowerCase(Locale.ROOT));
        return new Problem(type, type.title(), status, detail, Optional.empty(), code, List.of(), Optional.empty());
    }

    public static Problem of(RoimeException failure) {
        ProblemType type = ProblemType.of(failure.kind());
        return failure.notice()
                .map(notice -> new Problem(
                        type,
                        type.title(),
                        type.status(),
                        Remedies.worded(notice),
                        Optional.empty(),
                        Optional.of(notice.code()),
                        notice.fields(),
                        Optional.of(notice)))
                .orElseGet(() -> of(type, String.valueOf(failure.getMessage())));
    }

    public static Problem of(InvalidValueException failure) {
        ProblemType type = ProblemType.INVALID_INPUT;
        return new Problem(
                type,
                type.title(),
                type.status(),
                String.valueOf(failure.getMessage()),
                Optional.of(failure.name()),
                Optional.of("invalid_value"),
                List.of(failure.name()),
                Optional.empty());
    }

    public byte[] toJson() {
        return Json.bytes(this);
    }

    /** The exception that this problem was made from. */
    public RuntimeException toException() {
        if (notice.isPresent()) {
            return RoimeException.of(type.kind(), notice.get());
        }
        return field.filter(name -> detail.startsWith(name + " "))
                .<RuntimeException>map(name -> new InvalidValueException(name, detail.substring(name.length() + 1)))
                .orElseGet(() -> new RoimeException(type.kind(), detail));
    }
}

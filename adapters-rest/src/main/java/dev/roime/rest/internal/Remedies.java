package dev.roime.rest.internal;

import dev.roime.domain.notice.Notice;
import java.util.stream.Collectors;

/** Words a notice for a caller over HTTP, who sets an option in the query. */
public final class Remedies {
    private Remedies() {}

    public static String worded(Notice notice) {
        return notice.remedy().isEmpty()
                ? notice.message()
                : notice.remedy().entrySet().stream()
                        .map(option ->
                                option.getKey() + "=" + (option.getValue().isEmpty() ? "true" : option.getValue()))
                        .collect(Collectors.joining(" and ", notice.message() + " Try ", "."));
    }
}

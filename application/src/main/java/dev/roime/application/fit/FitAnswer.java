package dev.roime.application.fit;

import dev.roime.domain.notice.Notice;
import java.util.List;

/**
 * The catalogue that a history gives.
 *
 * @param notices sentences on the fit as a whole
 * @param details the same as data
 */
public record FitAnswer(List<FittedItem> items, List<String> notices, List<Notice> details) {
    public FitAnswer {
        items = List.copyOf(items);
        notices = List.copyOf(notices);
        details = List.copyOf(details);
    }

    public FitAnswer(List<FittedItem> items, List<String> notices) {
        this(items, notices, notices.stream().map(Notice::plain).toList());
    }

    public static FitAnswer of(List<FittedItem> items, List<Notice> details) {
        return new FitAnswer(items, details.stream().map(Notice::message).toList(), details);
    }
}

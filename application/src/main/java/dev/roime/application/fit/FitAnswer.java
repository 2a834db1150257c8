package dev.roime.application.fit;

import java.util.List;

/**
 * The catalogue that a history gives.
 *
 * @param notices sentences on the fit as a whole
 */
public record FitAnswer(List<FittedItem> items, List<String> notices) {
    public FitAnswer {
        items = List.copyOf(items);
        notices = List.copyOf(notices);
    }
}

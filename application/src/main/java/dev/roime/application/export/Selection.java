package dev.roime.application.export;

import dev.roime.application.RoimeException;
import dev.roime.application.export.Decision.Text;
import dev.roime.domain.notice.Notice;
import java.util.List;
import java.util.Optional;

/** Narrows decisions to one objective and one store, since a system has one price and one rule for a product. */
final class Selection {
    private static final int CHOICES_NAMED = 8;

    private Selection() {}

    static List<Decision> of(List<Decision> decisions, ExportOptions options) {
        List<Decision> oneObjective = only(Text.OBJECTIVE, options.objective(), decisions);
        return only(Text.LOCATION, options.location(), oneObjective).stream()
                .distinct()
                .toList();
    }

    private static List<Decision> only(Text column, Optional<String> wanted, List<Decision> decisions) {
        List<String> choices = decisions.stream()
                .map(decision -> decision.get(column))
                .filter(choice -> !choice.isEmpty())
                .distinct()
                .toList();
        if (choices.isEmpty() || (wanted.isEmpty() && choices.size() == 1)) {
            return decisions;
        }
        Optional<String> chosen = wanted.flatMap(
                name -> choices.stream().filter(name::equalsIgnoreCase).findFirst());
        if (chosen.isEmpty()) {
            throw RoimeException.of(RoimeException.Kind.INVALID_INPUT, choiceNeeded(column, wanted, choices));
        }
        return decisions.stream()
                .filter(decision -> List.of(chosen.get(), "").contains(decision.get(column)))
                .toList();
    }

    private static Notice choiceNeeded(Text column, Optional<String> wanted, List<String> choices) {
        return Notice.about(ExportNotice.CHOICE_NEEDED, column.key())
                .text("column", column.key())
                .text("wanted", wanted.orElse(""))
                .text(
                        "choices",
                        String.join(", ", choices.subList(0, Math.min(choices.size(), CHOICES_NAMED)))
                                + (choices.size() > CHOICES_NAMED ? ", ..." : ""))
                .remedy(column.key(), choices.contains("profit") ? "profit" : choices.get(0))
                .saying(
                        wanted.isPresent()
                                ? "No row has the {column} \"{wanted}\". The rows are for {choices}."
                                : "The rows are for more than one {column} ({choices}), but a product has one price. Choose one.");
    }
}

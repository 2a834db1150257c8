package dev.roime.cli.internal.item;

import dev.roime.application.result.Result;
import dev.roime.cli.internal.text.Figures;
import dev.roime.cli.internal.text.Rounded;
import dev.roime.cli.internal.text.TextTable;
import dev.roime.domain.objective.Status;
import dev.roime.domain.policy.Evaluation;
import dev.roime.domain.policy.Figure;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** A table with a column for each result of one item, and a row for each figure. */
final class SideBySide {
    /** In place of an objective's name, for a policy that the user chose and that therefore has no status. */
    static final String GIVEN = "This policy";

    private final List<Result> results;
    private final Figures figures;
    private final TextTable table = new TextTable();

    SideBySide(List<Result> results, Figures figures) {
        this.results = results;
        this.figures = figures;
    }

    /** The results' messages, each once, and named by objective where they differ. */
    static List<String> messages(List<Result> results) {
        boolean alike = results.stream()
                        .map(each -> each.outcome().message())
                        .distinct()
                        .count()
                == 1;
        return results.stream()
                .filter(result -> !result.outcome().message().isEmpty())
                .map(result -> (alike ? "" : Figures.objective(result.objective()) + ": ")
                        + result.outcome().message())
                .distinct()
                .toList();
    }

    TextTable table() {
        table.text("");
        results.forEach(result -> table.number(Figures.objective(result.objective())));
        if (results.stream().anyMatch(result -> result.outcome().status() != Status.OPTIMAL)) {
            row(
                    "Status",
                    result -> result.objective().equals(GIVEN)
                            ? ""
                            : result.outcome().status().key());
        }
        List<Evaluation> evaluations = results.stream()
                .flatMap(result -> result.outcome().evaluation().stream())
                .toList();
        for (Figure figure : Figures.shownFor(evaluations)) {
            row(figures.label(figure), result -> Figures.value(result, figure));
        }
        row("Availability (time with stock)", Figures::availability);
        row(
                "Today's profit " + figures.perPeriod(),
                result -> result.baseline()
                        .map(today -> Rounded.money(today.profitRate()))
                        .orElse(""));
        row(
                "Today's return",
                result -> result.baseline()
                        .map(today -> Rounded.percent(today.roime()))
                        .orElse(""));
        row("Gain over today " + figures.perPeriod(), Figures::gain);
        for (int i = 0; i < longestBinding(); i++) {
            int index = i;
            row(
                    i == 0 ? "Held back by" : "",
                    result -> result.outcome().binding().stream()
                            .skip(index)
                            .findFirst()
                            .orElse(""));
        }
        return table;
    }

    private int longestBinding() {
        int longest = 0;
        for (Result result : results) {
            longest = Math.max(longest, result.outcome().binding().size());
        }
        return longest;
    }

    private void row(String label, Function<Result, String> cell) {
        List<String> cells = new ArrayList<>(results.stream().map(cell).toList());
        if (!cells.stream().allMatch(String::isEmpty)) {
            cells.add(0, label);
            table.row(cells);
        }
    }
}

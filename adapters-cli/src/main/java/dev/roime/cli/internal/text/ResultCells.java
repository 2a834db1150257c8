package dev.roime.cli.internal.text;

import dev.roime.application.result.Result;
import dev.roime.domain.objective.Outcome;
import dev.roime.domain.objective.Status;
import dev.roime.domain.policy.Figure;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The columns of a table that has a result on each row: the figures, the gain over today and what stands in the way. */
public final class ResultCells {
    /** When the window is narrow these go, the last one first. */
    private static final List<Figure> SPARE =
            List.of(Figure.EXPENSE_RATE, Figure.ORDER_AT, Figure.CYCLE_TIME, Figure.REORDER_POINT, Figure.ORDER_LEVEL);

    private final List<Figure> shown;
    private final Marks limits = new Marks('a');
    private final Marks notices = new Marks('A');

    /** Adds the columns that these results need to the table, after those that it has. */
    public ResultCells(TextTable table, Figures figures, List<Result> results) {
        shown = Figures.shownFor(results.stream()
                .flatMap(result -> result.outcome().evaluation().stream())
                .toList());
        shown.remove(Figure.INVENTORY_COST_PER_UNIT);
        if (shown.remove(Figure.ORDER_AT)) {
            shown.add(shown.indexOf(Figure.LOT_SIZE) + 1, Figure.ORDER_AT);
        }
        boolean random = results.stream()
                .anyMatch(result -> !Figures.availability(result).isEmpty());
        for (Figure figure : shown) {
            int rank = SPARE.indexOf(figure);
            // Under random demand the order point is a decision, and the two stock levels only follow from it.
            boolean kept = rank < 0 || (random && figure == Figure.ORDER_AT);
            table.number(figures.header(figure)).spare(kept ? 0 : rank + 2);
        }
        table.number("Avail-\nability");
        table.number("Gain on\ntoday").spare(1);
        table.text("Notes");
    }

    /** A whole row: the cells of the table's own first columns, then the result's. */
    public List<String> row(Result result, String... first) {
        List<String> cells = new ArrayList<>(List.of(first));
        for (Figure figure : shown) {
            cells.add(Figures.value(result, figure));
        }
        cells.add(Figures.availability(result));
        cells.add(Figures.gain(result));
        Outcome outcome = result.outcome();
        cells.add(
                outcome.status() == Status.OPTIMAL
                        ? marks(outcome)
                        : outcome.status().key());
        return cells;
    }

    /** What the letters in the rows so far stand for; empty if there are none. */
    public String legend() {
        return (limits.legend("Held back by: ") + " " + notices.legend("Notices: ")).strip();
    }

    private String marks(Outcome outcome) {
        return Stream.concat(
                        outcome.binding().stream().map(limits::of).sorted(),
                        outcome.codes().stream().map(notices::of).sorted())
                .collect(Collectors.joining(","));
    }

    /** A letter for each name, because the names would double the table's width. */
    private static final class Marks {

        private final char first;
        private final List<String> names = new ArrayList<>();

        Marks(char first) {
            this.first = first;
        }

        String of(String name) {
            if (!names.contains(name)) {
                names.add(name);
            }
            return Character.toString(first + names.indexOf(name));
        }

        String legend(String title) {
            StringJoiner legend = new StringJoiner(", ", title, ".").setEmptyValue("");
            names.forEach(name -> legend.add(of(name) + " = " + name));
            return legend.toString();
        }
    }
}

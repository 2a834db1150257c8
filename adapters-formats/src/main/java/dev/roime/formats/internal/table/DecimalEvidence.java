package dev.roime.formats.internal.table;

import dev.roime.application.RoimeException;
import dev.roime.domain.notice.Notice;
import dev.roime.formats.input.DecimalMark;
import dev.roime.formats.input.ReadCode;
import dev.roime.formats.input.ReadOptions;
import dev.roime.formats.internal.grid.Grid;
import dev.roime.formats.internal.grid.Rows;
import dev.roime.formats.internal.value.Numeral;
import dev.roime.formats.text.Spelling;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;

/**
 * What a table's other numbers say about one such as {@code 1,234}. The table is searched only when such a number
 * turns up, and then once. Thread-safe.
 */
final class DecimalEvidence {
    private final Map<Integer, Map<DecimalMark, String>> examples = new LinkedHashMap<>();
    private final Map<Integer, DecimalMark> decided = new HashMap<>();
    private final Consumer<ObjIntConsumer<Rows>> survey;
    private final Grid grid;
    private final ReadOptions options;
    private boolean surveyed;

    DecimalEvidence(Consumer<ObjIntConsumer<Rows>> survey, Grid grid, ReadOptions options) {
        this.survey = survey;
        this.grid = grid;
        this.options = options;
    }

    synchronized void consider(Column column) {
        examples.put(column.index(), new EnumMap<>(DecimalMark.class));
    }

    /**
     * The column's decimal mark: by its own numbers, else by the other columns', else by the format.
     *
     * @throws RoimeException if nothing decides, or the numbers disagree
     */
    synchronized DecimalMark decide(Column column, Numeral doubtful, long line) {
        if (!surveyed) {
            survey.accept(this::collect);
            surveyed = true;
        }
        return decided.computeIfAbsent(column.index(), index -> weigh(column, doubtful, line));
    }

    private DecimalMark weigh(Column column, Numeral doubtful, long line) {
        Map<DecimalMark, String> own = Objects.requireNonNull(examples.get(column.index()));
        Map<DecimalMark, String> seen = new EnumMap<>(own);
        if (own.isEmpty()) {
            examples.values().forEach(other -> other.forEach(seen::putIfAbsent));
        }
        DecimalMark used = doubtful.doubtfulMark().orElseThrow();
        String subject =
                grid.format().place(line) + ": " + column.term().name() + " is " + Spelling.quote(doubtful.text());
        if (seen.size() == 1) {
            DecimalMark mark = seen.keySet().iterator().next();
            if (own.isEmpty() && mark != used) {
                options.notice(Notice.about(
                                ReadCode.DECIMAL_GUESSED, column.term().name())
                        .verbatim(subject + ". Its " + used.key() + " was read as a thousands separator, since other"
                                + " columns have a decimal " + mark.key() + ", as in " + seen.get(mark) + "."));
            }
            return mark;
        }
        if (seen.isEmpty() && used == DecimalMark.POINT && grid.point() != Grid.Point.UNKNOWN) {
            return used;
        }
        throw RoimeException.invalidInput(Notice.about(ReadCode.DECIMAL_UNKNOWN, "decimal")
                .remedy("decimal", used.key())
                .verbatim(subject + ", which could be " + doubtful.readings() + ", and "
                        + (seen.isEmpty()
                                ? "no other number in the file tells which"
                                : "the file has both " + String.join(" and ", seen.values()))
                        + ". Say whether its decimal mark is point or comma."));
    }

    private void collect(Rows rows, int row) {
        examples.forEach((index, seen) -> {
            if (rows.isBlank(row, index) || rows.form(row, index) == Rows.Form.NUMBER) {
                return;
            }
            // A plain number with no mark, or with one already seen, says nothing new.
            char known = seen.isEmpty() ? ' ' : seen.containsKey(DecimalMark.POINT) ? '.' : ',';
            if (Double.isNaN(rows.plainNumber(row, index, known))) {
                String text = rows.text(row, index);
                Numeral.scan(text)
                        .flatMap(Numeral::evidence)
                        .ifPresent(mark -> seen.computeIfAbsent(mark, first -> Spelling.quote(text)));
            }
        });
    }
}

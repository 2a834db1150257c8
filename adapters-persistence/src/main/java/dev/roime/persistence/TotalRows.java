package dev.roime.persistence;

import dev.roime.application.plan.Totals;
import dev.roime.application.scenario.Revision;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The rows of {@code roime_total} of some revisions. Those that only advice has name their {@code part}. */
final class TotalRows {
    private static final String COLUMNS =
            "revision_id, part, objective, expense_rate, profit_rate, hurdle, upper_bound, profit_gain";
    private static final String OWN = "";
    private static final String TODAY = "today";
    private static final String COMPARED = "compared";

    private final Map<Integer, List<Stored>> rows;

    private TotalRows(Map<Integer, List<Stored>> rows) {
        this.rows = rows;
    }

    private record Stored(String part, Totals totals) {}

    static void insert(Sql sql, int id, Revision revision) throws SQLException {
        List<Stored> all = new ArrayList<>();
        revision.summary().totals().forEach(totals -> all.add(new Stored(OWN, totals)));
        revision.advice().ifPresent(advice -> {
            all.add(new Stored(TODAY, advice.today()));
            advice.plans().forEach(totals -> all.add(new Stored(COMPARED, totals)));
        });
        sql.insert("roime_total", COLUMNS + ", roime, total_no", rows -> {
            int number = 0;
            for (Stored stored : all) {
                Totals totals = stored.totals();
                rows.integer(id)
                        .textOrNull(stored.part())
                        .text(totals.objective())
                        .number(totals.expenseRate())
                        .number(totals.profitRate())
                        .number(totals.hurdle())
                        .number(totals.upperBound())
                        .number(totals.profitGain())
                        .number(totals.roime())
                        .integer(++number)
                        .endRow();
            }
        });
    }

    static TotalRows select(Sql sql, String where, Object... parameters) throws SQLException {
        return new TotalRows(sql.grouped(
                "SELECT " + sql.selectable("roime_total", COLUMNS) + " FROM roime_total" + where + " ORDER BY total_no",
                row -> new Stored(
                        row.text(),
                        new Totals(
                                row.text(),
                                row.number(),
                                row.number(),
                                row.optionalNumber(),
                                row.optionalNumber(),
                                row.optionalNumber())),
                parameters));
    }

    List<Totals> own(int id) {
        return part(id, OWN);
    }

    Totals today(int id) {
        return part(id, TODAY).stream()
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("Today's totals are missing."));
    }

    List<Totals> compared(int id) {
        return part(id, COMPARED);
    }

    private List<Totals> part(int id, String part) {
        return rows.getOrDefault(id, List.of()).stream()
                .filter(stored -> stored.part().equals(part))
                .map(Stored::totals)
                .toList();
    }
}

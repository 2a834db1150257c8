package dev.roime.persistence;

import dev.roime.application.plan.PlanSummary;
import dev.roime.application.plan.Totals;
import dev.roime.application.result.Goal;
import dev.roime.application.scenario.Revision;
import dev.roime.domain.budget.Budget;
import dev.roime.domain.item.Period;
import dev.roime.domain.notice.Notice;
import dev.roime.domain.objective.Status;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/** A revision's own row and those of its summary. None of them grows with the number of items. */
final class RevisionTables {
    private static final String REVISION = "revision_id, name, revision, saved_at, roime_version, note,"
            + " objective, hurdle, budget, budget_period, items, period";
    private static final String STATUS_COUNT = "revision_id, status, results";
    private static final String TOTAL =
            "revision_id, objective, expense_rate, profit_rate, hurdle, upper_bound, profit_gain";
    private static final String NOTICE = "revision_id, notice, code, fields, figures, remedy";

    private final Sql sql;

    RevisionTables(Sql sql) {
        this.sql = sql;
    }

    void insert(int id, Revision revision, Object savedAt) throws SQLException {
        Goal goal = revision.goal();
        PlanSummary summary = revision.summary();
        sql.insert(
                "roime_revision",
                REVISION,
                row -> row.integer(id)
                        .text(revision.name())
                        .integer(revision.number())
                        .object(savedAt)
                        .text(revision.version())
                        .text(revision.note())
                        .text(goal.objectiveOption())
                        .number(goal.hurdle())
                        .number(goal.budget().stream()
                                .mapToDouble(Budget::amount)
                                .findFirst())
                        .text(goal.budget().flatMap(Budget::period).map(Period::key))
                        .integer(summary.items())
                        .text(summary.period().map(Period::key))
                        .endRow());
        sql.insert("roime_status_count", STATUS_COUNT, rows -> {
            for (Map.Entry<Status, Long> count : summary.statuses().entrySet()) {
                rows.integer(id)
                        .text(count.getKey().key())
                        .integer(count.getValue())
                        .endRow();
            }
        });
        sql.insert("roime_total", TOTAL + ", roime, total_no", rows -> {
            int number = 0;
            for (Totals totals : summary.totals()) {
                rows.integer(id)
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
        sql.insert("roime_notice", NOTICE + ", notice_no", rows -> {
            int number = 0;
            for (Notice notice : summary.details()) {
                rows.integer(id)
                        .text(notice.message())
                        .text(notice.code())
                        .names(notice.fields())
                        .textOrNull(Pairs.join(notice.figures()))
                        .textOrNull(Pairs.join(notice.remedy()))
                        .integer(++number)
                        .endRow();
            }
        });
    }

    /**
     * Takes the same few queries, however many revisions there are.
     *
     * @param selection what follows WHERE in a query on {@code roime_revision v}
     */
    List<Revision> select(String selection, Object... parameters) throws SQLException {
        String from = " FROM roime_revision v WHERE " + selection;
        String ofThose = " WHERE revision_id IN (SELECT revision_id" + from + ")";
        Summaries summaries = new Summaries(
                sql.grouped(
                        "SELECT " + STATUS_COUNT + " FROM roime_status_count" + ofThose,
                        row -> Map.entry(row.status(), row.count()),
                        parameters),
                sql.grouped(
                        "SELECT " + sql.selectable("roime_total", TOTAL) + " FROM roime_total" + ofThose
                                + " ORDER BY total_no",
                        row -> new Totals(
                                row.text(),
                                row.number(),
                                row.number(),
                                row.optionalNumber(),
                                row.optionalNumber(),
                                row.optionalNumber()),
                        parameters),
                sql.grouped(
                        "SELECT " + sql.selectable("roime_notice", NOTICE) + " FROM roime_notice" + ofThose
                                + " ORDER BY notice_no",
                        RevisionTables::notice,
                        parameters));
        return sql.list("SELECT " + REVISION + from, row -> revision(row, summaries), parameters);
    }

    private static Revision revision(Row row, Summaries summaries) throws SQLException {
        int id = row.integer();
        return new Revision(
                row.text(),
                row.integer(),
                row.instant(),
                row.text(),
                row.text(),
                goal(row),
                summaries.of(id, row.count(), row.optionalText().map(Period::parse)));
    }

    private static Notice notice(Row row) throws SQLException {
        String message = row.text();
        Optional<String> code = row.optionalText();
        if (code.isEmpty()) {
            return Notice.plain(message);
        }
        Notice.Builder notice = Notice.about(code.get(), row.names());
        Pairs.split(row.text()).forEach((name, figure) -> notice.figure(name, Double.parseDouble(figure)));
        Pairs.split(row.text()).forEach(notice::remedy);
        return notice.verbatim(message);
    }

    private static Goal goal(Row row) throws SQLException {
        String objective = row.optionalText().orElse(null);
        OptionalDouble hurdle = row.optionalNumber();
        OptionalDouble budget = row.optionalNumber();
        Optional<Period> period = row.optionalText().map(Period::parse);
        return Goal.fromUncheckedOptions(
                objective,
                hurdle.isPresent() ? hurdle.getAsDouble() : null,
                budget.isPresent() ? new Budget(budget.getAsDouble(), period) : null,
                Goal.ROIME);
    }

    /** The parts of summaries, by revision. */
    private record Summaries(
            Map<Integer, List<Map.Entry<Status, Long>>> statuses,
            Map<Integer, List<Totals>> totals,
            Map<Integer, List<Notice>> notices) {
        PlanSummary of(int id, long items, Optional<Period> period) {
            return PlanSummary.of(
                    items,
                    statuses.getOrDefault(id, List.of()).stream()
                            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)),
                    totals.getOrDefault(id, List.of()),
                    period,
                    notices.getOrDefault(id, List.of()));
        }
    }
}

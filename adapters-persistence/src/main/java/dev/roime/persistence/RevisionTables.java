package dev.roime.persistence;

import dev.roime.application.advice.AdviceSummary;
import dev.roime.application.advice.AdviceSummary.TotalGain;
import dev.roime.application.plan.PlanSummary;
import dev.roime.application.result.Goal;
import dev.roime.application.scenario.Revision;
import dev.roime.domain.budget.Budget;
import dev.roime.domain.item.Period;
import dev.roime.domain.objective.Status;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** A revision's own row and those of its summary. None of them grows with the number of items. */
final class RevisionTables {
    private static final String REVISION = "revision_id, name, revision, saved_at, roime_version, note,"
            + " objective, hurdle, budget, budget_period, items, period, gain, gain_low, gain_high, gain_chance";
    private static final String STATUS_COUNT = "revision_id, status, results";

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
                        .number(gain(revision, TotalGain::expected))
                        .number(gain(revision, TotalGain::low))
                        .number(gain(revision, TotalGain::high))
                        .number(gain(revision, TotalGain::chance))
                        .endRow());
        sql.insert("roime_status_count", STATUS_COUNT, rows -> {
            for (Map.Entry<Status, Long> count : summary.statuses().entrySet()) {
                rows.integer(id)
                        .text(count.getKey().key())
                        .integer(count.getValue())
                        .endRow();
            }
        });
        TotalRows.insert(sql, id, revision);
        NoticeRows.insert(sql, id, revision);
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
                TotalRows.select(sql, ofThose, parameters),
                NoticeRows.select(sql, ofThose, parameters));
        return sql.list(
                "SELECT " + sql.selectable("roime_revision", REVISION) + from,
                row -> revision(row, summaries),
                parameters);
    }

    private static Revision revision(Row row, Summaries summaries) throws SQLException {
        int id = row.integer();
        String name = row.text();
        int number = row.integer();
        Instant savedAt = row.instant();
        String version = row.text();
        String note = row.text();
        Goal goal = goal(row);
        PlanSummary summary = summaries.of(id, row.count(), row.optionalText().map(Period::parse));
        return new Revision(
                name,
                number,
                savedAt,
                version,
                note,
                goal,
                summary,
                gain(row).map(gain -> summaries.advice(id, gain, summary)));
    }

    private static Optional<TotalGain> gain(Row row) throws SQLException {
        OptionalDouble expected = row.optionalNumber();
        return expected.isPresent()
                ? Optional.of(new TotalGain(expected.getAsDouble(), row.number(), row.number(), row.number()))
                : Optional.empty();
    }

    private static OptionalDouble gain(Revision revision, ToDoubleFunction<TotalGain> figure) {
        return revision.advice().stream()
                .map(AdviceSummary::gain)
                .mapToDouble(figure)
                .findFirst();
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
            Map<Integer, List<Map.Entry<Status, Long>>> statuses, TotalRows totals, NoticeRows notices) {
        PlanSummary of(int id, long items, Optional<Period> period) {
            return PlanSummary.of(
                    items,
                    statuses.getOrDefault(id, List.of()).stream()
                            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)),
                    totals.own(id),
                    period,
                    notices.own(id));
        }

        AdviceSummary advice(int id, TotalGain gain, PlanSummary summary) {
            return AdviceSummary.builder(totals.today(id), totals.compared(id), gain)
                    .period(summary.period())
                    .settings(notices.settings(id))
                    .accuracy(notices.accuracy(id))
                    .notices(summary.details())
                    .build();
        }
    }
}

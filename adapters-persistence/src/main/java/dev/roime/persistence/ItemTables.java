package dev.roime.persistence;

import dev.roime.application.advice.AdvisedItem;
import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.plan.PlannedItem;
import dev.roime.application.result.Result;
import dev.roime.application.scenario.Scenario;
import dev.roime.domain.objective.Outcome;
import dev.roime.domain.objective.Status;
import dev.roime.domain.policy.Evaluation;
import dev.roime.domain.policy.Figure;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** The rows of a revision's items and of their results. Each {@link ItemField} and {@link Figure} has a column. */
final class ItemTables {
    private static final List<ItemField> FIELDS = List.of(ItemField.values());
    private static final List<Figure> FIGURES = List.of(Figure.values());
    private static final String RESULT = "objective, status, "
            + FIGURES.stream().map(Figure::key).collect(Collectors.joining(", "))
            + ", availability, binding, message, notices, current_profit_rate, current_roime";

    private static final String OF_PAGE = " WHERE revision_id = ? AND item_no BETWEEN ? AND ? ORDER BY item_no";

    private final Sql sql;

    ItemTables(Sql sql) {
        this.sql = sql;
    }

    void insert(int revisionId, Scenario scenario) throws SQLException {
        List<PlannedItem> items = scenario.items();
        List<AdvisedItem> advised = scenario.advised();
        // Most catalogues use few of the fields, and each column named costs time on every row.
        List<ItemField> used = usedFields(items);
        sql.insert("roime_item", "revision_id, item_no, problem" + columns(used), rows -> {
            int itemNumber = 0;
            for (PlannedItem item : items) {
                rows.integer(revisionId).integer(++itemNumber).text(Scenario.problemOf(item));
                write(item.entry().description(), used, rows);
            }
        });
        sql.insert(
                "roime_result",
                "revision_id, item_no, result_no, " + RESULT + (advised.isEmpty() ? "" : ", " + AdviceColumns.NAMES),
                rows -> {
                    int itemNumber = 0;
                    for (PlannedItem item : items) {
                        itemNumber++;
                        int resultNumber = 0;
                        for (Result result : item.results()) {
                            write(
                                    result,
                                    rows.integer(revisionId).integer(itemNumber).integer(++resultNumber));
                            if (!advised.isEmpty()) {
                                AdviceColumns.write(advised.get(itemNumber - 1), rows);
                            }
                            rows.endRow();
                        }
                    }
                });
    }

    Set<ItemField> fields(int revisionId) throws SQLException {
        String counts = sql.selectable("roime_item", columns(FIELDS)).replaceAll("\\w+", "COUNT($0)");
        return sql.list(
                        "SELECT " + counts.substring(", ".length()) + " FROM roime_item WHERE revision_id = ?",
                        row -> {
                            Set<ItemField> fields = EnumSet.noneOf(ItemField.class);
                            for (ItemField field : FIELDS) {
                                if (row.count() > 0) {
                                    fields.add(field);
                                }
                            }
                            return fields;
                        },
                        revisionId)
                .get(0);
    }

    List<PlannedItem> select(int revisionId, int skipped, int wanted) throws SQLException {
        Object[] page = {revisionId, skipped + 1, (long) skipped + wanted};
        Map<Integer, List<StoredResult>> results = sql.grouped(
                "SELECT item_no, " + sql.selectable("roime_result", RESULT) + " FROM roime_result" + OF_PAGE
                        + ", result_no",
                ItemTables::result,
                page);
        ItemDescription.Builder builder = ItemDescription.builder();
        return sql.list(
                "SELECT " + sql.selectable("roime_item", "item_no, problem" + columns(FIELDS)) + " FROM roime_item"
                        + OF_PAGE,
                row -> {
                    List<StoredResult> own = Objects.requireNonNullElse(results.remove(row.integer()), List.of());
                    Optional<String> problem = row.optionalText();
                    ItemDescription description = description(row, builder.clear());
                    return Scenario.restore(
                            description,
                            problem,
                            own.stream().map(result -> result.of(description)).toList());
                },
                page);
    }

    /** The advice for all of a revision's items, which have one result each. */
    List<AdvisedItem> advised(int revisionId, List<PlannedItem> items) throws SQLException {
        Iterator<PlannedItem> next = items.iterator();
        return sql.list(
                "SELECT " + AdviceColumns.NAMES + " FROM roime_result" + OF_PAGE,
                row -> AdviceColumns.read(next.next(), row),
                revisionId,
                1,
                items.size());
    }

    private static List<ItemField> usedFields(List<PlannedItem> items) {
        ItemDescription[] descriptions =
                items.stream().map(item -> item.entry().description()).toArray(ItemDescription[]::new);
        return FIELDS.stream()
                .filter(field -> Arrays.stream(descriptions).anyMatch(item -> item.has(field)))
                .toList();
    }

    private static String columns(List<ItemField> fields) {
        return fields.stream().map(field -> ", " + field.key()).collect(Collectors.joining());
    }

    private static void write(ItemDescription item, List<ItemField> fields, Insert row) throws SQLException {
        for (ItemField field : fields) {
            if (field.kind() == ItemField.Kind.TEXT) {
                row.text(item.text(field));
            } else {
                row.number(item.number(field));
            }
        }
        row.endRow();
    }

    private static ItemDescription description(Row row, ItemDescription.Builder item) throws SQLException {
        for (ItemField field : FIELDS) {
            if (field.kind() == ItemField.Kind.TEXT) {
                item.set(field, row.text());
            } else {
                row.optionalNumber().ifPresent(value -> item.set(field, value));
            }
        }
        return item.build();
    }

    private static void write(Result result, Insert row) throws SQLException {
        Outcome outcome = result.outcome();
        row.text(result.objective()).text(outcome.status().key());
        for (Figure figure : FIGURES) {
            row.number(number(outcome.evaluation(), evaluation -> evaluation.get(figure)));
        }
        row.number(outcome.evaluation().map(Evaluation::availability).orElse(OptionalDouble.empty()))
                .names(outcome.binding())
                .textOrNull(outcome.message())
                .names(outcome.codes())
                .number(number(result.baseline(), Result.Baseline::profitRate))
                .number(number(result.baseline(), Result.Baseline::roime));
    }

    private static <T> OptionalDouble number(Optional<T> holder, ToDoubleFunction<T> getter) {
        return holder.isPresent() ? OptionalDouble.of(getter.applyAsDouble(holder.get())) : OptionalDouble.empty();
    }

    private static StoredResult result(Row row) throws SQLException {
        String objective = row.text().intern();
        Status status = row.status();
        Map<Figure, Double> figures = new EnumMap<>(Figure.class);
        for (Figure figure : FIGURES) {
            row.optionalNumber().ifPresent(value -> figures.put(figure, value));
        }
        OptionalDouble availability = row.optionalNumber();
        Outcome outcome = new Outcome(
                        status,
                        figures.isEmpty()
                                ? Optional.empty()
                                : Optional.of(Evaluation.of(figure -> figures.getOrDefault(figure, Double.NaN))
                                        .withAvailability(availability)),
                        row.names(),
                        row.text())
                .withCodes(row.names());
        OptionalDouble profitToday = row.optionalNumber();
        return new StoredResult(
                objective,
                outcome,
                profitToday.isPresent()
                        ? Optional.of(new Result.Baseline(profitToday.getAsDouble(), row.number()))
                        : Optional.empty());
    }

    /** A result until its item, which has the SKU, is read. */
    private record StoredResult(String objective, Outcome outcome, Optional<Result.Baseline> baseline) {
        Result of(ItemDescription item) {
            return new Result(item, objective, outcome, baseline);
        }
    }
}

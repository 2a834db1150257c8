package dev.roime.formats.output;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.core.io.NumberOutput;
import dev.roime.application.advice.Advice;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.plan.PlannedItem;
import dev.roime.application.plan.Totals;
import dev.roime.application.result.Goal;
import dev.roime.application.result.Result;
import dev.roime.application.scenario.Imported;
import dev.roime.application.scenario.Revision;
import dev.roime.application.scenario.Saved;
import dev.roime.application.scenario.Scenario;
import dev.roime.application.scenario.ScenarioPage;
import dev.roime.application.scenario.StoredPlan;
import dev.roime.formats.internal.answer.AdviceFacts;
import dev.roime.formats.internal.answer.GoalJson;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;

/** The answers about scenarios, for any output format. */
public final class ScenarioReports {
    /** Of a revision in a list. The last five are those of advice, and null for a plan. */
    private static final List<String> NESTED_KEYS = List.of(
            "options",
            "totals",
            "period",
            "statuses",
            "notices",
            "details",
            "gain",
            "today",
            "plans",
            "settings",
            "accuracy");

    private ScenarioReports() {}

    /**
     * Writes the stored results, each with its item, and the revision's keys beside them. Advice is laid out as it was
     * when it was given.
     *
     * @throws dev.roime.application.RoimeException if the store or {@code out} fails
     */
    public static void show(StoredPlan plan, OutputFormat format, OutputStream out) {
        Optional<Advice> advice = plan.advice();
        if (advice.isPresent()) {
            Report given = AdviceReport.codec().report(advice.get());
            Map<String, Object> extras = keys(plan.revision());
            extras.putAll(given.extras());
            format.write(new Report(given.table(), extras), out);
            return;
        }
        Set<ItemField> fields = new HashSet<>(plan.fields());
        if (format == OutputFormat.JSON) {
            // JSON is read back, so it must hold these figures even where the items' fields do not announce them.
            fields.addAll(List.of(ItemField.CURRENT_LOT_SIZE, ItemField.DEMAND_MODEL));
        }
        List<Column<Row>> columns = new ArrayList<>(ResultColumns.forFields(fields, Row::result));
        columns.add(Column.nested("item", row -> row.item().entry().description()));
        columns.add(Column.nested("problem", row -> Scenario.problemOf(row.item())));
        RowWriter<Row> writer = format.writer(columns, out);
        plan.sendTo(page -> {
            List<Row> rows = page.stream()
                    .flatMap(item -> item.results().stream().map(result -> new Row(item, result)))
                    .toList();
            RowWriter.perform(() -> OutputFormat.writeRows(rows, writer));
        });
        RowWriter.perform(() -> writer.finish(keys(plan.revision())));
    }

    public static AnswerCodec<Saved> saved() {
        return AnswerCodec.of(
                SaveAnswer.class,
                saved -> new SaveAnswer(List.of(saved.revision()), saved.revision(), saved.created()),
                json -> new Saved(json.saved(), json.created()));
    }

    public static AnswerCodec<ScenarioPage> list() {
        return AnswerCodec.of(
                ListAnswer.class,
                page -> new ListAnswer(page.scenarios(), page.next()),
                json -> new ScenarioPage(json.results(), json.next()));
    }

    public static AnswerCodec<List<Revision>> history() {
        return AnswerCodec.of(History.class, History::new, History::results);
    }

    public static AnswerCodec<List<Imported>> imported() {
        return AnswerCodec.of(
                ImportAnswer.class,
                revisions -> new ImportAnswer(revisions.stream()
                        .map(each -> new ImportedRevision(
                                each.name(),
                                each.sourceRevision(),
                                each.revision(),
                                each.added() ? Action.ADDED : Action.SKIPPED))
                        .toList()),
                json -> json.results().stream()
                        .map(row -> new Imported(
                                row.name(), row.sourceRevision(), row.revision(), row.action() == Action.ADDED))
                        .toList());
    }

    /** The columns of a revision. The flat ones, which CSV keeps, have the totals of the first objective. */
    static List<Column<Revision>> revisionColumns() {
        List<Column<Revision>> columns = new ArrayList<>(List.of(
                Column.text("name", Revision::name),
                Column.number("revision", ColumnType.COUNT, Revision::number),
                Column.text("saved_at", revision -> revision.savedAt().toString()),
                Column.text("roime_version", Revision::version),
                Column.text("goal", revision -> describe(revision.goal())),
                Column.number("items", ColumnType.COUNT, revision ->
                        (double) revision.summary().items()),
                Column.text("note", Revision::note)));
        columns.add(total("profit_rate", ColumnType.MONEY, totals -> OptionalDouble.of(totals.profitRate())));
        columns.add(total("roime", ColumnType.PERCENT, Totals::roime));
        columns.add(Column.text("kind", ScenarioReports::kind));
        for (String key : NESTED_KEYS) {
            columns.add(Column.nested(key, revision -> keys(revision).getOrDefault(key, Optional.empty())));
        }
        return columns;
    }

    /** A goal in a few words, such as {@code both} or {@code budget 5000/week}. */
    public static String describe(Goal goal) {
        StringJoiner words = new StringJoiner(", ");
        goal.objectiveOption().ifPresent(words::add);
        goal.hurdle().ifPresent(rate -> words.add("hurdle " + plain(rate)));
        goal.budget()
                .ifPresent(budget -> words.add("budget " + plain(budget.amount())
                        + budget.period().map(period -> "/" + period.key()).orElse("")));
        return words.toString();
    }

    /** A number as one would type it, with every digit. */
    static String plain(double value) {
        BigDecimal decimal = new BigDecimal(NumberOutput.toString(value, true)).stripTrailingZeros();
        return decimal.scale() < 0 && Math.abs(value) < 1e15 ? decimal.toPlainString() : decimal.toString();
    }

    static Map<String, Object> keys(Revision revision) {
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("name", revision.name());
        keys.put("revision", revision.number());
        keys.put("saved_at", revision.savedAt().toString());
        keys.put("roime_version", revision.version());
        keys.put("note", revision.note());
        keys.put("options", GoalJson.write(revision.goal()));
        keys.put("kind", kind(revision));
        keys.putAll(PlanReport.extras(revision.summary(), List.of()));
        revision.advice().ifPresent(advice -> keys.putAll(RecordReport.keys(AdviceFacts.of(advice))));
        return keys;
    }

    private static String kind(Revision revision) {
        return revision.advice().isPresent() ? "advice" : "plan";
    }

    private static Column<Revision> total(String key, ColumnType type, Function<Totals, OptionalDouble> figure) {
        return Column.optional(
                key,
                type,
                revision -> revision.summary().totals().stream()
                        .findFirst()
                        .map(figure)
                        .orElse(OptionalDouble.empty()));
    }

    private record Row(PlannedItem item, Result result) {}

    private record SaveAnswer(
            List<Revision> results, @JsonUnwrapped Revision saved, boolean created) {}

    private record ListAnswer(
            List<Revision> results,

            @JsonPropertyDescription("The value of after for the next page; null on the last")
            Optional<String> next) {}

    private record History(List<Revision> results) {}

    private record ImportAnswer(List<ImportedRevision> results) {}

    private record ImportedRevision(String name, int sourceRevision, int revision, Action action) {}

    private enum Action {
        ADDED,
        SKIPPED
    }
}

package dev.roime.formats.output;

import dev.roime.application.catalog.CatalogEntry;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.plan.PlanSummary;
import dev.roime.application.plan.PlannedItem;
import dev.roime.application.result.Result;
import dev.roime.domain.item.Period;
import dev.roime.domain.notice.Notice;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The layout of a plan, known before its first row: for writing it as it is computed, or whole. */
public final class PlanReport {
    private final List<Column<Row>> columns;

    private PlanReport(List<Column<Row>> columns) {
        this.columns = columns;
    }

    /** A result, beside the row of the catalogue that it answers. */
    record Row(CatalogEntry entry, Result result) {}

    /** The layout for a catalogue with these fields, which tell which optional columns it has. */
    public static PlanReport forFields(Set<ItemField> fields) {
        return new PlanReport(ResultColumns.forFields(fields, Row::result));
    }

    /** This layout with each row's item under {@code item}, in JSON. */
    public PlanReport withItems() {
        List<Column<Row>> more = new ArrayList<>(columns);
        more.add(Column.nested("item", row -> row.entry().description()));
        return new PlanReport(List.copyOf(more));
    }

    /** A sink that streams the plan. It writes nothing before the first rows come, and never closes {@code out}. */
    public PlanWriter writer(OutputFormat format, OutputStream out) {
        return new PlanWriter(format.writer(columns, out));
    }

    /** A finished plan. The {@code notices} of the catalogue's reader go before the summary's own. */
    public Report whole(List<PlannedItem> items, PlanSummary summary, List<String> notices) {
        return new Report(new Table<>(columns, rows(items)), extras(summary, notices));
    }

    static List<Row> rows(List<PlannedItem> items) {
        List<Row> rows = new ArrayList<>(items.size());
        for (PlannedItem item : items) {
            for (Result result : item.results()) {
                rows.add(new Row(item.entry(), result));
            }
        }
        return rows;
    }

    /** What a plan says beside its rows, as a {@link Report}'s extras. */
    public static Map<String, Object> extras(PlanSummary summary, List<String> notices) {
        Map<String, Object> statuses = new LinkedHashMap<>();
        new TreeMap<>(summary.statuses()).forEach((status, count) -> statuses.put(status.key(), count));
        Map<String, Object> extras = new LinkedHashMap<>();
        extras.put("totals", new PlanTotals(summary.totals()));
        extras.put("period", summary.period().map(Period::key));
        extras.put("items", summary.items());
        extras.put("statuses", statuses);
        PlanSummary whole = summary.after(notices.stream().map(Notice::plain).toList());
        extras.put("notices", whole.notices());
        extras.put("details", whole.details());
        return extras;
    }
}

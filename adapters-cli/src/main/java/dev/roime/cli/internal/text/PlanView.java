package dev.roime.cli.internal.text;

import dev.roime.application.catalog.CatalogEntry;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.plan.PlanSummary;
import dev.roime.application.plan.PlannedItem;
import dev.roime.application.plan.ResultSink;
import dev.roime.application.plan.Totals;
import dev.roime.application.result.Result;
import dev.roime.domain.item.Period;
import dev.roime.domain.objective.Status;
import dev.roime.domain.policy.Figure;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;

/** A plan for a terminal: its first rows, what they have to say, and the totals. It keeps only the rows that it shows. */
public final class PlanView implements ResultSink {
    private static final int ROWS = 40;

    private final List<PlannedItem> shown = new ArrayList<>();
    private int rows;

    @Override
    public void accept(List<PlannedItem> batch) {
        for (int i = 0; i < batch.size() && rows < ROWS; i++) {
            shown.add(batch.get(i));
            rows += batch.get(i).results().size();
        }
    }

    /** Adds the plan to the page, once its last batch has been accepted. */
    public void addTo(Page page, PlanSummary summary) {
        addRowsTo(page);
        if (!showsAllOf(summary)) {
            page.paragraph("These are the first " + shown.size() + " of " + Text.count(summary.items(), "item")
                    + ". For all of them, add -o plan.csv, -o plan.xlsx or --format csv.");
        }
        page.points(RowMessages.of(shown, summary));
        page.paragraph(counts(summary));
        Figures figures = new Figures(summary.period().map(Period::key));
        page.table(totals(summary, figures));
        for (Totals totals : summary.totals()) {
            page.paragraph(budget(totals, figures));
        }
        if (givesUpProfitForReturn(summary)) {
            page.paragraph("The best return spends little, so it can earn less than today's policy. If money is not "
                    + "scarce, plan with --objective profit, or give a --budget.");
        }
    }

    /** The totals and a budget's bound, where there is no page. */
    public static List<String> totalsInLines(PlanSummary summary) {
        Figures figures = new Figures(summary.period().map(Period::key));
        return summary.totals().stream()
                .map(totals -> ("The optimal rows for " + totals.objective() + " spend "
                                + Rounded.money(totals.expenseRate()) + " and earn "
                                + Rounded.money(totals.profitRate()) + " " + figures.perPeriod() + ". "
                                + budget(totals, figures))
                        .strip())
                .toList();
    }

    /** Whether the page leaves out no item. */
    public boolean showsAllOf(PlanSummary summary) {
        return summary.items() == shown.size();
    }

    /** "897 items: 888 optimal, 9 excluded." */
    public static String counts(PlanSummary summary) {
        StringJoiner statuses = new StringJoiner(", ", ": ", ".").setEmptyValue(".");
        long results = 0;
        for (Status status : Status.values()) {
            if (summary.count(status) > 0) {
                statuses.add(Rounded.whole(summary.count(status)) + " " + status.key());
                results += summary.count(status);
            }
        }
        return Text.count(summary.items(), "item")
                + (results > summary.items() ? ", " + Text.count(results, "result") : "")
                + statuses;
    }

    private void addRowsTo(Page page) {
        List<Optional<String>> periods = shown.stream()
                .filter(item -> item.entry() instanceof CatalogEntry.Valid)
                .map(PlanView::period)
                .distinct()
                .toList();
        boolean onePeriod = periods.size() == 1;
        TextTable table = new TextTable().text("SKU").text("Objective").text("Period");
        ResultCells columns = new ResultCells(
                table,
                new Figures(onePeriod ? periods.get(0) : Optional.empty()),
                shown.stream().flatMap(item -> item.results().stream()).toList());
        for (int i = 0; i < shown.size(); i++) {
            PlannedItem item = shown.get(i);
            String name = RowMessages.nameOf(item, i);
            for (Result result : item.results()) {
                String objective = item.results().size() > 1 ? result.objective() : "";
                table.row(columns.row(
                        result, name, objective, onePeriod ? "" : period(item).orElse("")));
                name = "";
            }
        }
        page.table(table).paragraph(columns.legend());
    }

    private static boolean givesUpProfitForReturn(PlanSummary summary) {
        List<Totals> totals = summary.totals();
        return totals.size() == 1
                && totals.get(0).objective().equals("roime")
                && totals.get(0).profitGain().orElse(0) < 0;
    }

    private static Optional<String> period(PlannedItem item) {
        return item.entry().description().text(ItemField.PERIOD).map(text -> text.toLowerCase(Locale.ROOT));
    }

    private static TextTable totals(PlanSummary summary, Figures figures) {
        TextTable table = new TextTable()
                .text("Total of the\noptimal rows")
                .number(figures.header(Figure.EXPENSE_RATE))
                .number(figures.header(Figure.PROFIT_RATE))
                .number("Return")
                .number("Gain on\ntoday");
        for (Totals totals : summary.totals()) {
            table.row(
                    totals.upperBound().isPresent() ? "Within the budget" : Figures.objective(totals.objective()),
                    Rounded.money(totals.expenseRate()),
                    Rounded.money(totals.profitRate()),
                    Rounded.percent(totals.roime()),
                    totals.profitGain().isPresent()
                            ? Rounded.signed(Rounded.money(totals.profitGain().getAsDouble()))
                            : "");
        }
        return table;
    }

    private static String budget(Totals totals, Figures figures) {
        if (totals.hurdle().isEmpty() || totals.upperBound().isEmpty()) {
            return "";
        }
        double hurdle = totals.hurdle().getAsDouble();
        if (hurdle == 0) {
            return "The budget holds nothing back: more money would earn no more profit.";
        }
        return "The last money spent earns " + Rounded.percent(hurdle) + ". No plan "
                + "within this budget can earn more than "
                + Rounded.money(totals.upperBound().getAsDouble()) + " "
                + figures.perPeriod() + ".";
    }
}

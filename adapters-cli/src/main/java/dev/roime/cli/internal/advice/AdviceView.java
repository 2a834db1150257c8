package dev.roime.cli.internal.advice;

import dev.roime.application.advice.Advice;
import dev.roime.application.advice.AdviceFigure;
import dev.roime.application.advice.AdviceNotice;
import dev.roime.application.advice.AdviceSummary;
import dev.roime.application.advice.AdviceSummary.Setting;
import dev.roime.application.advice.AdvisedItem;
import dev.roime.application.catalog.ItemField;
import dev.roime.cli.internal.text.Page;
import dev.roime.cli.internal.text.Remedy;
import dev.roime.cli.internal.text.Rounded;
import dev.roime.cli.internal.text.Text;
import dev.roime.cli.internal.text.TextTable;
import dev.roime.domain.advice.PricingNotice;
import dev.roime.domain.item.Period;
import dev.roime.domain.notice.Notice;
import dev.roime.domain.notice.NoticeCode;
import dev.roime.domain.policy.Evaluation;
import dev.roime.formats.output.AdviceWords;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;

/** Advice for a terminal: the whole, the changes that matter most, how far to trust them, and what they rest on. */
public final class AdviceView {
    private static final int ROWS = 10;
    private static final List<NoticeCode> GRAVE = List.of(
            AdviceNotice.NOTHING_PLANNED,
            AdviceNotice.WEAK_FIT,
            AdviceNotice.UNTESTED_FIT,
            AdviceNotice.BUDGET_BINDS,
            PricingNotice.FULLER_SHELF);

    private final Advice advice;
    private final AdviceSummary summary;
    private final String period;

    public AdviceView(Advice advice) {
        this.advice = advice;
        summary = advice.summary();
        period = period(summary);
    }

    private static String period(AdviceSummary summary) {
        return summary.period().map(Period::key).orElse("period");
    }

    public void show(Page page) {
        page.paragraph(headline());
        page.points(notices(true));
        totals(page);
        priceChanges(page);
        reorderRules(page);
        page.paragraph(summary.accuracy().map(Notice::message).orElse(""));
        page.points(notices(false));
        assumptions(page);
    }

    /** All but the tables, for standard error when the rows go to a file. */
    List<String> inLines() {
        return inLines(headline(), summary);
    }

    /** The same where the rows are not at hand. */
    public static List<String> inLines(AdviceSummary summary) {
        return inLines(gain(summary), summary);
    }

    private static List<String> inLines(String headline, AdviceSummary summary) {
        List<String> lines = new ArrayList<>(List.of(headline));
        summary.accuracy().ifPresent(accuracy -> lines.add(accuracy.message()));
        summary.notices().forEach(notice -> lines.add(Remedy.worded(notice)));
        summary.settings().stream()
                .filter(Setting::assumed)
                .forEach(setting -> lines.add("Assumed (" + flag(setting) + "): " + setting.meaning()));
        return lines;
    }

    /** The gain with its range, and how many items get which action. */
    private String headline() {
        return (advice.priceChanges().isEmpty() ? "No price changes." : gain(summary)) + " "
                + AdviceWords.actions(advice);
    }

    private static String gain(AdviceSummary summary) {
        AdviceSummary.TotalGain gain = summary.gain();
        double today = summary.today().profitRate();
        return "The new prices should change profit by " + Rounded.moneyChange(gain.expected()) + " a "
                + period(summary)
                + (today > 0 ? " (" + Rounded.signed(Rounded.percent(gain.expected() / today)) + ")" : "")
                + ", most likely by " + Rounded.moneyChange(gain.low()) + " to " + Rounded.moneyChange(gain.high())
                + ".";
    }

    /** Either those that change what the figures mean, or the rest. */
    private List<String> notices(boolean grave) {
        return summary.notices().stream()
                .filter(notice -> grave == GRAVE.stream().anyMatch(notice::is))
                .map(Remedy::worded)
                .toList();
    }

    private void totals(Page page) {
        TextTable table = new TextTable()
                .text("")
                .number("Profit\n/" + period)
                .number("Expense\n/" + period)
                .number("Return");
        AdviceWords.sideBySide(summary)
                .forEach((name, totals) -> table.row(
                        name,
                        Rounded.places(totals.profitRate(), 2),
                        Rounded.places(totals.expenseRate(), 2),
                        Rounded.percent(totals.roime())));
        page.table(table);
    }

    private void priceChanges(Page page) {
        List<AdvisedItem> changes = advice.priceChanges();
        TextTable table = new TextTable()
                .text("Item")
                .number("Price\ntoday")
                .number("New\nprice")
                .number("Sales\ntoday")
                .number("Sales\nthen")
                .number("Gain\n/" + period)
                .number("Chance")
                .spare(1)
                .text("Why");
        changes.stream()
                .limit(ROWS)
                .forEach(row -> table.row(
                        nameOf(row),
                        cell(row.item().number(ItemField.CURRENT_PRICE), AdviceView::price),
                        price(rule(row).policy().price()),
                        cell(row.item().number(ItemField.CURRENT_DEMAND), AdviceView::sales),
                        cell(row.figure(AdviceFigure.EXPECTED_DEMAND), AdviceView::sales),
                        cell(row.figure(AdviceFigure.PRICE_GAIN), Rounded::moneyChange),
                        cell(
                                row.figure(AdviceFigure.CHANCE_OF_GAIN),
                                chance -> Math.min(99, Math.round(100 * chance)) + "%"),
                        row.reason()));
        page.paragraph(changes.size() > ROWS ? "The " + ROWS + " price changes that matter most:" : "")
                .table(table);
    }

    /** First what must be ordered today, then where most money goes. */
    private void reorderRules(Page page) {
        List<AdvisedItem> rules = advice.items().stream()
                .filter(row -> row.result().outcome().evaluation().isPresent())
                .sorted(Comparator.comparing((AdvisedItem row) ->
                                row.figure(AdviceFigure.ORDER_NOW).orElse(0) == 0)
                        .thenComparingDouble(row -> -rule(row).expenseRate()))
                .toList();
        if (rules.isEmpty()) {
            return;
        }
        TextTable table = new TextTable()
                .text("Item")
                .number("Order\nat")
                .number("Lot\nsize")
                .number("Cycle\n" + period + "s")
                .number("Availability")
                .number("Stock\non hand")
                .number("Order\nnow");
        rules.stream()
                .limit(ROWS)
                .forEach(row -> table.row(
                        nameOf(row),
                        units(rule(row).orderAt()),
                        units(rule(row).policy().lotSize()),
                        Rounded.places(rule(row).cycleTime(), 1),
                        Rounded.percent(rule(row).availability()),
                        cell(row.figure(AdviceFigure.STOCK_ON_HAND), AdviceView::units),
                        cell(row.figure(AdviceFigure.ORDER_NOW), AdviceView::units)));
        page.paragraph("When the stock on hand plus on order falls to \"Order at\", order one lot:")
                .table(table);
        if (advice.items().size() > ROWS) {
            page.paragraph("For all " + Text.count(advice.items().size(), "item")
                    + ", add -o advice.xlsx, -o advice.html or -o advice.csv.");
        }
    }

    private void assumptions(Page page) {
        TextTable table = new TextTable().text("Assumed").text("Change it with");
        summary.settings().stream()
                .filter(Setting::assumed)
                .forEach(setting -> table.row(setting.meaning(), flag(setting)));
        page.table(table);
    }

    private static String flag(Setting setting) {
        return ("--" + setting.option().replace('_', '-') + " " + setting.value()).strip();
    }

    private static Evaluation rule(AdvisedItem row) {
        return row.result().outcome().evaluation().orElseThrow();
    }

    private static String nameOf(AdvisedItem row) {
        String name = (row.item().sku() + " " + row.item().text(ItemField.NAME).orElse("")).strip();
        return name.isEmpty() ? "The item" : name;
    }

    /** A price that is an average of what was paid has more digits than a label. */
    private static String price(double price) {
        return price < 0.1 ? Rounded.money(price) : Rounded.places(price, 2);
    }

    private static String sales(double units) {
        return Rounded.places(units, Math.min(2, Rounded.decimalsFor(units, 3)));
    }

    private static String units(double units) {
        return units == Math.rint(units) ? Rounded.places(units, 0) : Rounded.units(units);
    }

    private static String cell(OptionalDouble value, DoubleFunction<String> rounding) {
        return value.isPresent() ? rounding.apply(value.getAsDouble()) : "";
    }
}

package dev.roime.formats.output;

import dev.roime.application.advice.Advice;
import dev.roime.application.advice.AdviceFigure;
import dev.roime.application.advice.AdviceSummary;
import dev.roime.application.advice.AdviceSummary.Setting;
import dev.roime.application.advice.AdvisedItem;
import dev.roime.application.catalog.ItemField;
import dev.roime.domain.item.Period;
import dev.roime.domain.notice.Notice;
import dev.roime.domain.policy.Evaluation;
import dev.roime.domain.policy.Figure;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * Advice as a workbook for a buyer. A decision stands on one sheet only, so that an edit has one place, and
 * {@code reorder_point} on none, so that nobody takes it for the trigger.
 */
final class AdviceSheets {
    private static final List<ItemField> NAMES = List.of(ItemField.SKU, ItemField.NAME, ItemField.LOCATION);

    /** A column, and what it says in the legend. */
    private record Explained(Column<AdvisedItem> column, String meaning) {}

    private record Line(String what, double amount, String remark) {}

    private AdviceSheets() {}

    static Map<String, Table<?>> of(Advice advice, List<Notice> notices) {
        List<Explained> prices = priceColumns();
        List<Explained> rules = ruleColumns();
        Map<String, Table<?>> sheets = new LinkedHashMap<>();
        sheets.put("Summary", summary(advice, notices));
        sheets.put("Price changes", table(advice, ItemField.CATEGORY, prices, advice.priceChanges()));
        sheets.put("Reorder rules", table(advice, ItemField.SUPPLIER, rules, advice.items()));
        Map<String, String> legend = new LinkedHashMap<>();
        Stream.concat(prices.stream(), rules.stream())
                .forEach(each -> legend.putIfAbsent(each.column().key(), each.meaning()));
        advice.summary()
                .period()
                .ifPresent(period -> legend.put("period", "Sales, gains and times are per " + period.key()));
        sheets.put(
                "Legend",
                new Table<Map.Entry<String, String>>(
                        List.of(Column.text("column", Map.Entry::getKey), Column.text("meaning", Map.Entry::getValue)),
                        List.copyOf(legend.entrySet())));
        return sheets;
    }

    private static List<Explained> priceColumns() {
        return List.of(
                action(),
                field(ItemField.CURRENT_PRICE, "Today's regular price"),
                figure(Figure.PRICE, "The new price. Change it, or delete the row, before you export"),
                advice(AdviceFigure.PRICE_CHANGE, ColumnType.PERCENT, "The new price over today's"),
                field(ItemField.CURRENT_DEMAND, "Units expected per period at today's prices"),
                advice(AdviceFigure.EXPECTED_DEMAND, ColumnType.UNITS, "Units expected per period at the new prices"),
                advice(
                        AdviceFigure.PRICE_GAIN,
                        ColumnType.MONEY,
                        "Profit per period over today's price, with what the change does to similar items"),
                advice(AdviceFigure.PRICE_GAIN_LOW, ColumnType.MONEY, "The gain is below this one time in ten"),
                advice(AdviceFigure.PRICE_GAIN_HIGH, ColumnType.MONEY, "The gain is above this one time in ten"),
                advice(AdviceFigure.CHANCE_OF_GAIN, ColumnType.PERCENT, "How likely the new price is to earn more"),
                reason(),
                message());
    }

    private static List<Explained> ruleColumns() {
        return List.of(
                action(),
                figure(Figure.ORDER_AT, "The trigger: order when the stock on hand plus on order falls to this"),
                figure(Figure.LOT_SIZE, "How many units to order each time"),
                advice(AdviceFigure.STOCK_ON_HAND, ColumnType.UNITS, "Today's stock, from the product list"),
                advice(AdviceFigure.ORDER_NOW, ColumnType.UNITS, "How many units to order today, if none are on order"),
                figure(Figure.CYCLE_TIME, "Periods between two deliveries"),
                new Explained(
                        Column.optional(
                                "availability",
                                ColumnType.PERCENT,
                                row -> evaluation(row)
                                        .map(Evaluation::availability)
                                        .orElse(OptionalDouble.empty())),
                        "The share of the time with stock on the shelf"),
                field(ItemField.UNIT_COST, "What one unit costs to buy"),
                message());
    }

    /** A column that is empty for every item is left out. */
    private static Table<AdvisedItem> table(
            Advice advice, ItemField label, List<Explained> columns, List<AdvisedItem> rows) {
        return new Table<>(
                Stream.concat(
                                Stream.concat(NAMES.stream(), Stream.of(label))
                                        .map(field -> Column.of(field).from(AdvisedItem::item)),
                                columns.stream().map(Explained::column))
                        .filter(column -> column.key().equals(ItemField.SKU.key())
                                || advice.items().stream()
                                        .anyMatch(row ->
                                                !column.textOf(row).isEmpty() || !Double.isNaN(column.numberOf(row))))
                        .toList(),
                rows);
    }

    private static Table<Line> summary(Advice advice, List<Notice> notices) {
        AdviceSummary summary = advice.summary();
        String per = " per " + summary.period().map(Period::key).orElse("period");
        List<Line> lines = new ArrayList<>(List.of(
                new Line(
                        "Gain" + per,
                        summary.gain().expected(),
                        "Profit over today's prices, each with its best ordering"),
                new Line("Gain, low", summary.gain().low(), "It is below this one time in ten"),
                new Line("Gain, high", summary.gain().high(), "It is above this one time in ten"),
                new Line("", Double.NaN, AdviceWords.actions(advice))));
        AdviceWords.sideBySide(summary).forEach((name, totals) -> {
            lines.add(new Line(name + ": profit" + per, totals.profitRate(), ""));
            lines.add(new Line(name + ": expense" + per, totals.expenseRate(), ""));
            lines.add(new Line(name + ": return in %", 100 * totals.roime().orElse(Double.NaN), ""));
        });
        summary.accuracy().ifPresent(accuracy -> lines.add(new Line("Accuracy", Double.NaN, accuracy.message())));
        notices.forEach(notice -> lines.add(new Line("Note", Double.NaN, notice.message())));
        for (Setting setting : summary.settings()) {
            lines.add(new Line(
                    (setting.assumed() ? "Assumed: " : "Given: ") + (setting.option() + " " + setting.value()).strip(),
                    Double.NaN,
                    setting.meaning()));
        }
        return new Table<>(
                List.of(
                        Column.text("what", Line::what),
                        Column.number("amount", ColumnType.MONEY, Line::amount),
                        Column.text("remark", Line::remark)),
                lines);
    }

    private static Explained action() {
        return new Explained(
                Column.text("action", row -> row.action().key()), "raise, lower or keep the price, or stop ordering");
    }

    private static Explained reason() {
        return new Explained(Column.text("reason", AdvisedItem::reason), "Why");
    }

    private static Explained message() {
        return new Explained(
                Column.text("message", row -> row.result().outcome().message()), "What to know before you act");
    }

    private static Explained field(ItemField field, String meaning) {
        return new Explained(Column.of(field).from(AdvisedItem::item), meaning);
    }

    private static Explained advice(AdviceFigure figure, ColumnType type, String meaning) {
        return new Explained(Column.optional(figure.key(), type, row -> row.figure(figure)), meaning);
    }

    private static Explained figure(Figure figure, String meaning) {
        return new Explained(
                Column.number(
                        figure.key(),
                        ColumnType.of(figure),
                        row -> evaluation(row).map(best -> best.get(figure)).orElse(Double.NaN)),
                meaning);
    }

    private static Optional<Evaluation> evaluation(AdvisedItem row) {
        return row.result().outcome().evaluation();
    }
}

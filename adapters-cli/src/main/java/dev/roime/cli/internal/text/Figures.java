package dev.roime.cli.internal.text;

import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.result.Result;
import dev.roime.domain.policy.Evaluation;
import dev.roime.domain.policy.Figure;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;

/** The figures of a policy in a planner's words, units and rounding. */
public final class Figures {
    private final String period;

    /** @param period the period's name, if the items have one */
    public Figures(Optional<String> period) {
        this.period = period.orElse("period").toLowerCase(Locale.ROOT);
    }

    public static Figures of(ItemDescription item) {
        return new Figures(item.text(ItemField.PERIOD));
    }

    /** "per week". */
    public String perPeriod() {
        return "per " + period;
    }

    /** The label of a row. */
    public String label(Figure figure) {
        return switch (figure) {
            case PRICE -> "Price";
            case ORDER_LEVEL -> "Order level (units after a delivery)";
            case REORDER_POINT -> "Reorder point (units left before it)";
            case LOT_SIZE -> "Lot size (units)";
            case CYCLE_TIME -> "Cycle time (" + period + "s)";
            case INVENTORY_COST_PER_UNIT -> "Inventory cost per unit";
            case EXPENSE_RATE -> "Expense " + perPeriod();
            case PROFIT_RATE -> "Profit " + perPeriod();
            case ROIME -> "Return on expense (ROIME)";
            case ORDER_AT -> "Order at (units on hand and on order)";
        };
    }

    /** The header of a column, on two lines. */
    public String header(Figure figure) {
        return switch (figure) {
            case PRICE -> "Price";
            case ORDER_LEVEL -> "Order\nlevel";
            case REORDER_POINT -> "Reorder\npoint";
            case LOT_SIZE -> "Lot\nsize";
            case CYCLE_TIME -> "Cycle\n" + period + "s";
            case INVENTORY_COST_PER_UNIT -> "Inventory\ncost/unit";
            case EXPENSE_RATE -> "Expense\n/" + period;
            case PROFIT_RATE -> "Profit\n/" + period;
            case ROIME -> "Return";
            case ORDER_AT -> "Order\nat";
        };
    }

    /** The figures worth showing: without a lead time, the stock to order at only repeats the reorder point. */
    public static List<Figure> shownFor(List<Evaluation> evaluations) {
        List<Figure> figures = new ArrayList<>(List.of(Figure.values()));
        if (evaluations.stream()
                .allMatch(each -> each.orderAt() == each.policy().reorderPoint()
                        && each.availability().isEmpty())) {
            figures.remove(Figure.ORDER_AT);
        }
        return figures;
    }

    public static String value(Evaluation evaluation, Figure figure) {
        double value = evaluation.get(figure);
        return switch (figure) {
            case PRICE, INVENTORY_COST_PER_UNIT, EXPENSE_RATE, PROFIT_RATE -> Rounded.money(value);
            case ORDER_LEVEL, LOT_SIZE -> Rounded.units(value);
            // A trace of stock is no more precise than the full shelf beside it.
            case REORDER_POINT, ORDER_AT ->
                value < 1 && evaluation.policy().orderLevel() >= 1 ? Rounded.places(value, 1) : Rounded.units(value);
            case CYCLE_TIME -> Rounded.atLeast(value, 2, 2);
            case ROIME -> Rounded.percent(value);
        };
    }

    /** The figure, or the empty string if the result has no policy. */
    public static String value(Result result, Figure figure) {
        return result.outcome().evaluation().map(each -> value(each, figure)).orElse("");
    }

    /** The share of time with stock, or the empty string under steady demand. */
    public static String availability(Result result) {
        OptionalDouble share =
                result.outcome().evaluation().map(Evaluation::availability).orElse(OptionalDouble.empty());
        return share.isPresent() ? Rounded.percent(share.getAsDouble()) : "";
    }

    /** The profit over today's policy, or the empty string if either is unknown. */
    public static String gain(Result result) {
        OptionalDouble gain = result.profitGain();
        return gain.isPresent() ? Rounded.moneyChange(gain.getAsDouble()) : "";
    }

    /** "Best return" for {@code roime}. */
    public static String objective(String name) {
        return switch (name) {
            case "roime" -> "Best return";
            case "profit" -> "Most profit";
            case "hurdle" -> "Hurdle rate";
            default -> name;
        };
    }
}

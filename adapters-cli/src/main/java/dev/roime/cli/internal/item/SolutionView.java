package dev.roime.cli.internal.item;

import dev.roime.application.solve.Solution;
import dev.roime.application.solve.TradeOff;
import dev.roime.cli.internal.text.Figures;
import dev.roime.cli.internal.text.Page;
import dev.roime.cli.internal.text.Rounded;
import dev.roime.cli.internal.text.TextTable;
import dev.roime.domain.analysis.PaperConstants;
import dev.roime.domain.cycle.CostSplit;

/** The answers for one item, side by side. */
final class SolutionView {
    private final Solution solution;
    private final Figures figures;

    private SolutionView(Solution solution, Figures figures) {
        this.solution = solution;
        this.figures = figures;
    }

    static void addTo(Page page, Solution solution, Figures figures, boolean explain) {
        SolutionView view = new SolutionView(solution, figures);
        view.addAnswersTo(page);
        if (explain) {
            view.addExplanationTo(page);
        }
    }

    private void addAnswersTo(Page page) {
        page.table(new SideBySide(solution.results(), figures).table());
        page.points(SideBySide.messages(solution.results()));
        page.paragraph(solution.tradeOff().map(this::verdict).orElse(""));
    }

    private void addExplanationTo(Page page) {
        TextTable costs = new TextTable()
                .text("Expense " + figures.perPeriod())
                .number("Purchasing")
                .number("Ordering")
                .number("Holding");
        for (Solution.Breakdown breakdown : solution.breakdowns()) {
            CostSplit split = breakdown.costs();
            double total = split.purchasing() + split.ordering() + split.holding();
            costs.row(
                    Figures.objective(breakdown.objective()),
                    share(split.purchasing(), total),
                    share(split.ordering(), total),
                    share(split.holding(), total));
        }
        page.table(costs);
        solution.constants()
                .ifPresentOrElse(
                        constants -> page.table(constants(constants)),
                        () -> page.paragraph(
                                "A, B, Γ and Δ belong to the paper's model, which this item goes beyond."));
    }

    private static String share(double part, double total) {
        return Rounded.money(part) + (total > 0 ? " (" + Rounded.percent(part / total) + ")" : "");
    }

    private static TextTable constants(PaperConstants constants) {
        return new TextTable()
                .text("Constant")
                .number("Value")
                .text("In Pando et al. (2021), without limits")
                .row("A", constant(constants.a()), "the scale of the inventory cost per unit")
                .row("B", constant(constants.b()), "inventory cost is 1/B of the expense at the best return")
                .row("Γ", constant(constants.gamma()), "the item pays if K^(1-β)·h/λ < Γ·exp(-αc)")
                .row("Δ", constant(constants.delta()), "decides which way the stock elasticity acts");
    }

    private static String constant(double value) {
        return Math.abs(value) < 0.01 ? Rounded.number(value) : Rounded.places(value, 4);
    }

    private String verdict(TradeOff tradeOff) {
        if (tradeOff.extraReturn().isEmpty()) {
            return "Both objectives earn the same profit.";
        }
        return "The most profit earns " + Rounded.money(tradeOff.extraProfit()) + " more " + figures.perPeriod()
                + " and spends "
                + Rounded.money(tradeOff.extraExpense()) + " more, a return of "
                + Rounded.percent(tradeOff.extraReturn())
                + " on the extra money. If yours earns more elsewhere, take the best return, or see what lies between "
                + "with the frontier command.";
    }
}

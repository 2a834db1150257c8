package dev.roime.cli.internal.fit;

import dev.roime.application.fit.BacktestAnswer;
import dev.roime.cli.internal.text.Page;
import dev.roime.cli.internal.text.Rounded;
import dev.roime.cli.internal.text.TextTable;

/** A backtest for a terminal: the verdict, and the scores behind it. */
final class BacktestView {
    private BacktestView() {}

    static void show(BacktestAnswer answer, Page page) {
        TextTable table =
                new TextTable().text("Method").number("Error").number("Bias").number("Within its\n80% range");
        answer.scores()
                .forEach((method, score) -> table.row(
                        method,
                        Rounded.percent(score.error()),
                        Rounded.signed(Rounded.percent(score.bias())),
                        Rounded.percent(score.coverage())));
        page.paragraph(answer.verdict().message())
                .table(table)
                .paragraph("Error is the units missed, either way, over the units sold. For every prediction, add"
                        + " -o backtest.csv; for charts, -o backtest.html.");
    }
}

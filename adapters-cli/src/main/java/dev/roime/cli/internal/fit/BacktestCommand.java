package dev.roime.cli.internal.fit;

import dev.roime.application.fit.BacktestAnswer;
import dev.roime.application.fit.BacktestDemand;
import dev.roime.application.fit.FitRequest;
import dev.roime.cli.internal.base.Action;
import dev.roime.cli.internal.base.ExitStatus;
import dev.roime.cli.internal.base.MethodFlags;
import dev.roime.cli.internal.base.OutputOptions;
import dev.roime.cli.internal.base.SalesOptions;
import dev.roime.cli.internal.base.Session;
import dev.roime.domain.fit.FitNotice;
import dev.roime.domain.notice.Notice;
import dev.roime.formats.html.HtmlReport;
import dev.roime.formats.output.BacktestReport;
import dev.roime.formats.sales.SalesInput;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code roime backtest}. */
@Command(
        name = "backtest",
        header = "Test the fit on sales that it has not seen.",
        description = "Fits without the last periods, and predicts them from their prices and controls. It scores both"
                + " methods and each item's mean. The rows are the pooled fit's, unless --method says otherwise.",
        footer = {
            "  roime backtest examples/sales.csv",
            "  roime backtest examples/sales.csv --holdout 8 -o backtest.html"
        })
public final class BacktestCommand implements Action {
    @Mixin
    private final SalesOptions sales = new SalesOptions();

    @Option(names = "--holdout", paramLabel = "N", description = "How many periods to hold out; a quarter of them")
    private @Nullable Integer holdout;

    @Mixin
    private final MethodFlags method = new MethodFlags();

    @Mixin
    private final OutputOptions output = new OutputOptions();

    @Override
    public ExitStatus run(Session session) {
        FitRequest request = method.applyTo(FitRequest.POOLED);
        OptionalInt periods = holdout == null ? OptionalInt.empty() : OptionalInt.of(holdout);
        sales.check(output);
        List<Notice> onTheFiles = new ArrayList<>();
        SalesInput input = sales.read(session, onTheFiles::add);
        BacktestAnswer answer =
                session.port(BacktestDemand.class).backtest(input.sales(), request, periods, session.progress());
        answer.notices().stream()
                .filter(notice -> !(output.showsTable() && notice.is(FitNotice.BACKTEST_VERDICT)))
                .forEach(session::notice);
        output.write(
                session,
                () -> BacktestReport.codec().report(answer).withEarlier(onTheFiles),
                page -> BacktestView.show(answer, page),
                out -> HtmlReport.backtest(answer).writeTo(out));
        return input.unreadableRows() > 0 ? ExitStatus.SOME_ROWS_INVALID : ExitStatus.ANSWERED;
    }
}

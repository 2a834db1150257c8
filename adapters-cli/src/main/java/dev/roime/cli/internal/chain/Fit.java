package dev.roime.cli.internal.chain;

import dev.roime.application.ChainAnswer;
import dev.roime.application.fit.FitAnswer;
import dev.roime.application.fit.FitRequest;
import dev.roime.application.fit.FitService;
import dev.roime.application.fit.FittedItem;
import dev.roime.cli.host.ChainResult;
import dev.roime.cli.internal.base.FitFlags;
import dev.roime.cli.internal.base.SalesOptions;
import dev.roime.domain.notice.Notice;
import dev.roime.formats.input.SplitTable;
import dev.roime.formats.output.FitReport;
import dev.roime.formats.output.SplitReport;
import dev.roime.formats.sales.ChainInput;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "fit", header = "Estimate each item's demand from its sales history.")
final class Fit extends ChainCommand.OnSales {
    @Mixin
    private final SalesOptions sales = new SalesOptions();

    @Mixin
    private final FitFlags fit = new FitFlags();

    @Override
    SalesOptions sales() {
        return sales;
    }

    @Override
    public ChainResult answer(SplitTable table, Optional<SplitTable> products, Consumer<String> messages) {
        FitRequest request = fit.applyTo(FitRequest.SEPARATE);
        ChainInput input = sales.readerFor(request).read(table, products, reading(messages));
        ChainAnswer<FittedItem, List<Notice>> answer = new FitService(CALLER).fit(input.sales(), request);
        tell(answer.summary(), messages);
        SplitReport report = SplitReport.of(
                answer.rows(), items -> FitReport.codec().report(FitAnswer.of(items, List.of())), item -> 1);
        return new ChainResult(report, told(), List.of(), input.unreadableRows() > 0);
    }
}

package dev.roime.cli.internal.chain;

import dev.roime.application.ChainAnswer;
import dev.roime.application.sales.SalesService;
import dev.roime.application.sales.SalesTable;
import dev.roime.cli.host.ChainResult;
import dev.roime.cli.internal.base.SalesOptions;
import dev.roime.domain.fit.StockTiming;
import dev.roime.formats.input.SplitTable;
import dev.roime.formats.output.SalesReport;
import dev.roime.formats.output.SplitReport;
import dev.roime.formats.sales.ChainInput;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "sales", header = "Write a sales history as Roime understands it.")
final class Sales extends ChainCommand.OnSales {
    @Mixin
    private final SalesOptions sales = new SalesOptions();

    @Override
    SalesOptions sales() {
        return sales;
    }

    @Override
    public ChainResult answer(SplitTable table, Optional<SplitTable> products, Consumer<String> messages) {
        ChainInput input = sales.reader().build().read(table, products, reading(messages));
        ChainAnswer<SalesTable.Item, SalesTable> answer = new SalesService().clean(input.sales());
        tell(answer.summary().notices(), messages);
        Optional<StockTiming> timing = answer.summary().stockTiming();
        SplitReport report = SplitReport.of(
                answer.rows(),
                items -> SalesReport.codec().report(SalesTable.of(items, timing, List.of())),
                item -> item.series().size());
        return new ChainResult(report, told(), List.of(), input.unreadableRows() > 0);
    }
}

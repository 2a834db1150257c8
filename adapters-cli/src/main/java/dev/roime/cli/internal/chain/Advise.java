package dev.roime.cli.internal.chain;

import dev.roime.application.ChainAnswer;
import dev.roime.application.advice.Advice;
import dev.roime.application.advice.AdviceOptions;
import dev.roime.application.advice.AdviceService;
import dev.roime.application.advice.AdviceSummary;
import dev.roime.application.advice.AdvisedItem;
import dev.roime.cli.host.ChainResult;
import dev.roime.cli.internal.advice.AdviceFlags;
import dev.roime.cli.internal.advice.AdviceView;
import dev.roime.cli.internal.base.SalesOptions;
import dev.roime.domain.dataset.Placed;
import dev.roime.formats.input.ReadOptions;
import dev.roime.formats.input.SplitTable;
import dev.roime.formats.output.AdviceReport;
import dev.roime.formats.output.SplitReport;
import dev.roime.formats.sales.ChainInput;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "advise", header = "Say which prices to change and what to order, from a chain's sales.")
final class Advise extends ChainCommand.OnSales {
    @Mixin
    private final AdviceFlags flags = new AdviceFlags();

    @Override
    SalesOptions sales() {
        return flags.sales();
    }

    @Override
    public ReadOptions.Builder readOptions() {
        return flags.readOptions();
    }

    @Override
    public ChainResult answer(SplitTable table, Optional<SplitTable> products, Consumer<String> messages) {
        AdviceOptions options = flags.options().build();
        ChainInput input = flags.reader().read(table, products, reading(messages));
        ChainAnswer<AdvisedItem, AdviceSummary> answer = new AdviceService(CALLER).advise(input.sales(), options);
        AdviceSummary summary = answer.summary();
        AdviceView.inLines(summary).forEach(messages);
        tell(
                Stream.concat(summary.accuracy().stream(), summary.notices().stream())
                        .toList(),
                saidAlready -> {});
        SplitReport report = SplitReport.of(
                answer.rows(), items -> AdviceReport.codec().report(Advice.of(items, summary)), item -> 1);
        boolean invalid = answer.rows()
                .reduce(items -> Advice.of(Placed.values(items), summary).hasInvalidValues(), Boolean::logicalOr);
        return new ChainResult(report, told(), summary.plans(), invalid || input.unreadableRows() > 0);
    }
}

package dev.roime.cli.internal.fit;

import dev.roime.application.fit.FitAnswer;
import dev.roime.application.fit.FitDemand;
import dev.roime.application.fit.FitOptions;
import dev.roime.cli.internal.base.Action;
import dev.roime.cli.internal.base.ExitStatus;
import dev.roime.cli.internal.base.FileOptions;
import dev.roime.cli.internal.base.OutputOptions;
import dev.roime.cli.internal.base.Session;
import dev.roime.domain.fit.StockTiming;
import dev.roime.domain.notice.Notice;
import dev.roime.formats.fit.SalesFile;
import dev.roime.formats.input.InputFile;
import dev.roime.formats.input.ReadOptions;
import dev.roime.formats.output.FitReport;
import dev.roime.formats.output.OutputFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code roime fit}. */
@Command(
        name = "fit",
        header = "Estimate each item's demand from its sales history.",
        description = "Reads a row for each item and period, with sku, date, price, units and, if known, stock and"
                + " unit_cost. Writes a catalogue, as CSV unless told otherwise, that plan reads as it is.",
        footer = {
            "  roime fit examples/sales.csv --control promo --format table",
            "  roime fit examples/sales.csv | roime plan - --order-cost 40 --holding-rate 25%%/year"
        })
public final class FitCommand implements Action {
    @Parameters(paramLabel = "FILE", description = "A CSV, TSV, XLSX or JSON file; - for standard input")
    private String file = "-";

    @Option(
            names = "--by",
            split = ",",
            paramLabel = "COLUMN",
            description = "The columns that name an item, such as sku,store")
    private List<String> by = new ArrayList<>();

    @Option(
            names = "--control",
            split = ",",
            paramLabel = "COLUMN",
            description = "Other columns that move sales, such as a promotion")
    private List<String> controls = new ArrayList<>();

    @Option(names = "--trend", description = "Let demand grow or shrink steadily with time")
    private boolean trend;

    @Option(
            names = "--stock-is",
            paramLabel = "opening|closing",
            description = "When stock was counted; opening, unless its heading says")
    private @Nullable String stockIs;

    @Option(
            names = "--date-order",
            paramLabel = "dmy|mdy",
            description = "How to read 02/01/2017, if the file leaves it open")
    private @Nullable String dateOrder;

    @Mixin
    private final FileOptions fileOptions = new FileOptions();

    @Mixin
    private final OutputOptions output = new OutputOptions(OutputFormat.CSV);

    @Override
    public ExitStatus run(Session session) {
        FitOptions options = new FitOptions(trend, Optional.ofNullable(stockIs).map(StockTiming::parse));
        output.check(file);
        List<Notice> readerNotices = new ArrayList<>();
        Consumer<Notice> atOnce = session::notice;
        SalesFile sales = read(session, atOnce.andThen(readerNotices::add));
        FitAnswer answer = session.port(FitDemand.class).fit(sales.history(), options);
        answer.notices().forEach(session::notice);
        output.write(
                session,
                () -> FitReport.codec().report(answer).withEarlier(readerNotices),
                page -> FitView.show(answer, page));
        return sales.unreadableRows() > 0 ? ExitStatus.SOME_ROWS_INVALID : ExitStatus.ANSWERED;
    }

    private SalesFile read(Session session, Consumer<Notice> notices) {
        ReadOptions.Builder builder = fileOptions.readOptions().details(notices);
        Optional.ofNullable(dateOrder).ifPresent(builder::dateOrder);
        try (InputFile input = FileOptions.open(session, file)) {
            return SalesFile.read(input, builder.build(), by, controls);
        }
    }
}

package dev.roime.cli.internal.fit;

import dev.roime.application.fit.FitAnswer;
import dev.roime.application.fit.FitDemand;
import dev.roime.application.fit.FitRequest;
import dev.roime.cli.internal.base.Action;
import dev.roime.cli.internal.base.ExitStatus;
import dev.roime.cli.internal.base.FitFlags;
import dev.roime.cli.internal.base.OutputOptions;
import dev.roime.cli.internal.base.SalesOptions;
import dev.roime.cli.internal.base.Session;
import dev.roime.domain.notice.Notice;
import dev.roime.formats.output.FitReport;
import dev.roime.formats.output.OutputFormat;
import dev.roime.formats.sales.SalesInput;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code roime fit}. */
@Command(
        name = "fit",
        header = "Estimate each item's demand from its sales history.",
        description = "Reads order lines, or a row for each item and period. Writes a catalogue, as CSV unless told"
                + " otherwise, that plan reads as it is. It fits each item alone; --method pooled fits all together,"
                + " with seasons and rivals, which is better where histories are thin.",
        footer = {
            "  roime fit examples/sales.csv --method pooled --format table",
            "  roime fit examples/sales.csv | roime plan - --order-cost 40 --holding-rate 25%%/year"
        })
public final class FitCommand implements Action {
    @Mixin
    private final SalesOptions sales = new SalesOptions();

    @Mixin
    private final FitFlags fit = new FitFlags();

    @Mixin
    private final OutputOptions output = new OutputOptions(OutputFormat.CSV);

    @Override
    public ExitStatus run(Session session) {
        FitRequest request = fit.applyTo(FitRequest.SEPARATE);
        sales.check(output);
        List<Notice> onTheFiles = new ArrayList<>();
        SalesInput input = sales.read(session, sales.readerFor(request), sales.readOptions(), onTheFiles::add);
        FitAnswer answer = session.port(FitDemand.class).fit(input.sales(), request, session.progress());
        answer.details().forEach(session::notice);
        output.write(
                session,
                () -> FitReport.codec().report(answer).withEarlier(onTheFiles),
                page -> FitView.show(answer, page));
        return input.unreadableRows() > 0 ? ExitStatus.SOME_ROWS_INVALID : ExitStatus.ANSWERED;
    }
}

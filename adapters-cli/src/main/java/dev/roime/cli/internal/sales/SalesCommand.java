package dev.roime.cli.internal.sales;

import dev.roime.application.sales.CleanSales;
import dev.roime.application.sales.SalesTable;
import dev.roime.cli.internal.base.Action;
import dev.roime.cli.internal.base.ExitStatus;
import dev.roime.cli.internal.base.OutputOptions;
import dev.roime.cli.internal.base.SalesOptions;
import dev.roime.cli.internal.base.Session;
import dev.roime.domain.notice.Notice;
import dev.roime.formats.output.OutputFormat;
import dev.roime.formats.output.SalesReport;
import dev.roime.formats.sales.SalesInput;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code roime sales}. */
@Command(
        name = "sales",
        header = "Show a sales history as Roime understands it.",
        description = "Sums order lines into periods, cleans them, and says what was done to how many rows. Writes a"
                + " row for each item and period, as CSV unless told otherwise, that fit and advise read as it is.",
        footer = {"  roime sales examples/sales.csv --format table", "  roime sales examples/sales.csv --period month"})
public final class SalesCommand implements Action {
    @Mixin
    private final SalesOptions sales = new SalesOptions();

    @Mixin
    private final OutputOptions output = new OutputOptions(OutputFormat.CSV);

    @Override
    public ExitStatus run(Session session) {
        sales.check(output);
        List<Notice> readerNotices = new ArrayList<>();
        SalesInput input = sales.read(session, readerNotices::add);
        ExitStatus status = input.unreadableRows() > 0 ? ExitStatus.SOME_ROWS_INVALID : ExitStatus.ANSWERED;
        SalesTable table = session.port(CleanSales.class).clean(input.sales());
        table.notices().forEach(session::notice);
        output.write(
                session,
                () -> SalesReport.codec().report(table).withEarlier(readerNotices),
                page -> SalesView.show(table, page));
        return status;
    }
}

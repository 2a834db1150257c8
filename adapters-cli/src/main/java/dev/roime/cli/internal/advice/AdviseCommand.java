package dev.roime.cli.internal.advice;

import dev.roime.application.advice.Advice;
import dev.roime.application.advice.AdviceOptions;
import dev.roime.application.advice.AdviseShop;
import dev.roime.cli.internal.base.Action;
import dev.roime.cli.internal.base.ExitStatus;
import dev.roime.cli.internal.base.OutputOptions;
import dev.roime.cli.internal.base.Session;
import dev.roime.domain.notice.Notice;
import dev.roime.formats.output.AdviceReport;
import dev.roime.formats.sales.SalesInput;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code roime advise}. */
@Command(
        name = "advise",
        header = "Say which prices to change and what to order, from a shop's sales.",
        description = "Reads the sales, fits all items together and seeks the most profit within safe limits. It needs"
                + " unit costs or --margin, and --order-cost; it lists whatever else it assumes. An item flag gives the"
                + " value for every item that the product list leaves without one.",
        footer = {
            "  roime advise examples/orders.csv --products examples/products.csv --order-cost 20",
            "  roime advise examples/orders.csv --margin 40%% --order-cost 20 --lead-time 7days -o advice.xlsx"
        })
public final class AdviseCommand implements Action {
    @Mixin
    private final AdviceFlags flags = new AdviceFlags();

    @Mixin
    private final OutputOptions output = new OutputOptions();

    @Override
    public ExitStatus run(Session session) {
        AdviceOptions options = flags.options().build();
        flags.check(output);
        List<Notice> onTheFiles = new ArrayList<>();
        SalesInput input = flags.read(session, onTheFiles::add);
        Advice advice = session.port(AdviseShop.class).advise(input.sales(), options, session.progress());
        AdviceView view = new AdviceView(advice);
        output.write(session, () -> AdviceReport.codec().report(advice).withEarlier(onTheFiles), view::show);
        if (!output.showsTable()) {
            view.inLines().forEach(session::notice);
        }
        return input.unreadableRows() > 0 || advice.hasInvalidValues()
                ? ExitStatus.SOME_ROWS_INVALID
                : ExitStatus.ANSWERED;
    }
}

package dev.roime.formats.output;

import dev.roime.application.plan.PlanSummary;
import dev.roime.application.plan.PlannedItem;
import dev.roime.application.plan.ResultSink;
import java.util.List;

/** Writes a plan as it is computed. Without {@link #finish}, JSON and a workbook stay visibly incomplete. */
public final class PlanWriter implements ResultSink {
    private final RowWriter<PlanReport.Row> writer;

    PlanWriter(RowWriter<PlanReport.Row> writer) {
        this.writer = writer;
    }

    @Override
    public void accept(List<PlannedItem> batch) {
        prepare(batch).run();
    }

    @Override
    public Runnable prepare(List<PlannedItem> batch) {
        RowWriter.Output output = writer.format(PlanReport.rows(batch));
        return () -> RowWriter.perform(output);
    }

    /** Ends the output. The {@code notices} of the catalogue's reader go before the summary's own. */
    public void finish(PlanSummary summary, List<String> notices) {
        RowWriter.perform(() -> writer.finish(PlanReport.extras(summary, notices)));
    }
}

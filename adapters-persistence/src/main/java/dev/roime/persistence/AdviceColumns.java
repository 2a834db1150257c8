package dev.roime.persistence;

import dev.roime.application.advice.AdviceFigure;
import dev.roime.application.advice.AdvisedItem;
import dev.roime.application.plan.PlannedItem;
import dev.roime.domain.advice.Action;
import dev.roime.domain.fit.FitStatus;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.stream.Collectors;

/** What advice adds to a result's row. Each {@link AdviceFigure} has a column. */
final class AdviceColumns {
    static final String NAMES = "action, reason, fit_status, fit_details, "
            + Arrays.stream(AdviceFigure.values()).map(AdviceFigure::key).collect(Collectors.joining(", "));

    private AdviceColumns() {}

    static void write(AdvisedItem advised, Insert row) throws SQLException {
        row.text(advised.action().key())
                .text(advised.reason())
                .text(advised.fitStatus().key())
                .textOrNull(NoticeCells.join(advised.fitNotices()));
        for (AdviceFigure figure : AdviceFigure.values()) {
            row.number(advised.figure(figure));
        }
    }

    static AdvisedItem read(PlannedItem planned, Row row) throws SQLException {
        AdvisedItem.Builder advised = AdvisedItem.builder(
                        planned.entry().description(), planned.results().get(0))
                .action(row.choice(Action.values(), Action::key), row.text())
                .fitStatus(row.choice(FitStatus.values(), FitStatus::key))
                .fitNotices(NoticeCells.split(row.text()));
        for (AdviceFigure figure : AdviceFigure.values()) {
            advised.figure(figure, row.optionalNumber());
        }
        return advised.build();
    }
}

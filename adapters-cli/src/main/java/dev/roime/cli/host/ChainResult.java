package dev.roime.cli.host;

import dev.roime.application.plan.Totals;
import dev.roime.domain.notice.Notice;
import dev.roime.formats.output.SplitReport;
import java.util.List;

/**
 * The answer to a call on split tables.
 *
 * @param notices on the whole
 * @param totals of a plan, or of advice and the plans that it is compared with
 */
public record ChainResult(SplitReport report, List<Notice> notices, List<Totals> totals, boolean hasInvalidRows) {
    public ChainResult {
        notices = List.copyOf(notices);
        totals = List.copyOf(totals);
    }
}

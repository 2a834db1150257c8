package dev.roime.cli.internal.item;

import dev.roime.application.result.Result;
import dev.roime.application.solve.Appraisal;
import dev.roime.cli.internal.text.Figures;
import dev.roime.cli.internal.text.Page;
import dev.roime.cli.internal.text.Rounded;
import dev.roime.domain.objective.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A given policy beside the two best ones, and what it loses against them. */
final class AppraisalView {
    private AppraisalView() {}

    static void addTo(Page page, Appraisal appraisal, Figures figures) {
        Result given = new Result(
                appraisal.sku(), SideBySide.GIVEN, Outcome.optimal(appraisal.evaluation()), Optional.empty());
        page.table(new SideBySide(List.of(given, appraisal.bestReturn(), appraisal.bestProfit()), figures).table());
        List<String> points = new ArrayList<>();
        if (!appraisal.brokenLimits().isEmpty()) {
            points.add("This policy breaks " + String.join(", ", appraisal.brokenLimits())
                    + (appraisal.bestProfit().outcome().evaluation().isPresent()
                            ? ". The best ones keep every limit."
                            : "."));
        }
        appraisal
                .profitLoss()
                .ifPresent(loss -> points.add("It earns " + Rounded.places(Math.abs(loss), 2)
                        + (loss < 0 ? " more " : " less ") + figures.perPeriod() + " than the most profit."));
        appraisal
                .roimeLoss()
                .ifPresent(loss -> points.add("Its return is " + Rounded.places(100 * Math.abs(loss), 1)
                        + " percentage points " + (loss < 0 ? "above" : "below") + " the best return."));
        points.addAll(SideBySide.messages(List.of(appraisal.bestReturn(), appraisal.bestProfit())));
        page.points(points);
    }
}

package dev.roime.formats.html;

import dev.roime.application.analysis.AnalyzeItem;
import dev.roime.application.analysis.SweepRequest;
import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.result.Goal;
import dev.roime.domain.InvalidValueException;
import dev.roime.domain.item.Parameter;
import dev.roime.formats.output.Report;
import dev.roime.formats.output.Reports;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Supplier;

/** Gathers what one item's charts are drawn from. An analysis that does not apply to the item is left out. */
final class Study {

    private static final int PRICE_STEPS = 61;
    private static final int FRONTIER_STEPS = 31;

    private final ItemDescription item;
    private final Goal goal;
    private final AnalyzeItem analysis;

    Study(ItemDescription item, Goal goal, AnalyzeItem analysis) {
        this.item = item;
        this.goal = goal;
        this.analysis = analysis;
    }

    Map<String, Object> all() {
        SweepRequest prices = new SweepRequest(
                ItemField.PRICE, OptionalDouble.empty(), OptionalDouble.empty(), OptionalInt.of(PRICE_STEPS));
        Map<String, Object> study = new LinkedHashMap<>();
        study.put("prices", sweep(prices));
        study.put("frontier", attempt(() -> Reports.frontier(analysis.frontier(item, OptionalInt.of(FRONTIER_STEPS)))));
        study.put("sensitivity", attempt(() -> Reports.sensitivity(analysis.sensitivity(item, goal))));
        study.put("thresholds", attempt(() -> Reports.thresholds(analysis.thresholds(item))));
        study.put("sweeps", sweeps());
        return study;
    }

    /** Each parameter from half to one and a half times its value. */
    List<Map<String, Object>> sweeps() {
        return Arrays.stream(Parameter.values())
                .map(parameter -> ItemField.withKey(parameter.key()).orElseThrow())
                .flatMap(field -> sweep(SweepRequest.of(field)).stream())
                .toList();
    }

    private Optional<Map<String, Object>> sweep(SweepRequest request) {
        return attempt(() -> Reports.sweep(analysis.sweep(item, goal, request)));
    }

    private static Optional<Map<String, Object>> attempt(Supplier<Report> report) {
        try {
            return Optional.of(HtmlReport.json(report.get()));
        } catch (InvalidValueException inapplicable) {
            // The item has been solved, so the refusal is of the analysis, such as ±50% of a zero.
            return Optional.empty();
        }
    }
}

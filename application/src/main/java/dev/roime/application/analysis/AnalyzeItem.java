package dev.roime.application.analysis;

import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.result.Goal;
import dev.roime.domain.analysis.Sensitivity;
import dev.roime.domain.analysis.Thresholds;
import java.util.List;
import java.util.OptionalInt;

/** Inbound port: which of an item's inputs matter. Every method throws {@code InvalidValueException} for bad input. */
public interface AnalyzeItem {
    /** The effects and findings of each of the goal's objectives, one objective after another. */
    Sensitivity sensitivity(ItemDescription item, Goal goal);

    Thresholds thresholds(ItemDescription item);

    /** The best policies as one field varies. A value out of range gets the status invalid, and the sweep goes on. */
    SweepAnswer sweep(ItemDescription item, Goal goal, SweepRequest request);

    /**
     * The best policies from MaxProfit to MaxROIME; each step's value is its hurdle rate.
     *
     * @param steps the number of rows, 11 by default
     */
    List<Step> frontier(ItemDescription item, OptionalInt steps);
}

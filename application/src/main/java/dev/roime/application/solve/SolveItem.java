package dev.roime.application.solve;

import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.result.Goal;
import dev.roime.domain.policy.Policy;

/** Inbound port: decisions for one item. Both methods throw {@code InvalidValueException} for a bad item. */
public interface SolveItem {
    /** The best policy under each of the goal's objectives, and what lies behind it. */
    Solution solve(ItemDescription item, Goal goal);

    /** A policy's figures, and what it loses against each optimum. */
    Appraisal evaluate(ItemDescription item, Policy policy);
}

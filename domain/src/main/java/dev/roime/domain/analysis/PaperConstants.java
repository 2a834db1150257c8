package dev.roime.domain.analysis;

import dev.roime.domain.internal.exact.PaperModel;
import dev.roime.domain.internal.exact.ReturnOptimum;
import dev.roime.domain.item.Item;
import java.util.Optional;

/**
 * The auxiliary numbers of Pando et al. (2021), which describe the item without its limits.
 *
 * @param a A, the scale of the inventory cost per unit
 * @param b B, the root of {@code c·exp(−B) + A·(1 − B) = 0}; 1/B is inventory cost's share of the expense
 * @param gamma Γ: the item pays if {@code K^(1−β)·h/λ < Γ·exp(−αc)}
 * @param delta Δ, which decides the direction of the stock elasticity's effects
 */
public record PaperConstants(double a, double b, double gamma, double delta) {
    /** The constants of an item of the paper's model; empty for a richer model, or if one of them overflows. */
    public static Optional<PaperConstants> of(Item item) {
        return PaperModel.of(item)
                .map(model -> new PaperConstants(
                        Math.exp(model.logA()), 1 + ReturnOptimum.of(model).bMinusOne(), model.gamma(), model.delta()))
                .filter(constants -> Double.isFinite(constants.a + constants.b + constants.gamma + constants.delta));
    }
}

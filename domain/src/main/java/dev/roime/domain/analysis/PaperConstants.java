package dev.roime.domain.analysis;

/**
 * The auxiliary numbers of Pando et al. (2021), which describe the item without its limits.
 *
 * @param a A, the scale of the inventory cost per unit
 * @param b B, the root of {@code c·exp(−B) + A·(1 − B) = 0}; 1/B is inventory cost's share of the expense
 * @param gamma Γ: the item pays if {@code K^(1−β)·h/λ < Γ·exp(−αc)}
 * @param delta Δ, which decides the direction of the stock elasticity's effects
 */
public record PaperConstants(double a, double b, double gamma, double delta) {}

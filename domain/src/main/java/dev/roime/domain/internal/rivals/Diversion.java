package dev.roime.domain.internal.rivals;

import dev.roime.domain.item.Item;
import dev.roime.domain.policy.Evaluation;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * The sales of a group's items. With {@code D⁰} the sales at today's prices and {@code D} those at an item's own new
 * price, {@code salesᵢ = Dᵢ − Σⱼ≠ᵢ δⱼ·(Dⱼ − D⁰ⱼ)·D⁰ᵢ/(ΣD⁰ − D⁰ⱼ)}. Each method takes time in proportion to the group.
 */
public final class Diversion {
    private final double[] today;

    /** {@code δⱼ/(ΣD⁰ − D⁰ⱼ)}: the share of its sales that each rival loses to one more unit of item j. */
    private final double[] pull;

    /**
     * @param today {@code D⁰}, all in one period
     * @param diversions δ
     */
    public Diversion(double[] today, double[] diversions) {
        this.today = today.clone();
        double total = Arrays.stream(today).sum();
        pull = new double[today.length];
        Arrays.setAll(pull, j -> total > today[j] ? diversions[j] / (total - today[j]) : 0);
    }

    /** What one more unit earns when money costs this much. It comes with its share of an order, but adds no stock. */
    public static double margin(Item item, double price, Evaluation plan, double hurdle) {
        return item.unitRevenue(price)
                - (1 + hurdle)
                        * (plan.averageUnitCost()
                                + item.orderCost() / plan.policy().lotSize());
    }

    /**
     * For each item, what the others' prices add to its sales, as a share of today's.
     *
     * @param lifts {@code D/D⁰} for each item
     */
    public double[] shifts(double[] lifts) {
        return sumsOverOthers(j -> pull[j] * today[j] * (1 - lifts[j]));
    }

    /**
     * For each item, what one more unit of it costs the others.
     *
     * @param margins what each item earns on its last unit
     */
    public double[] charges(double[] margins) {
        double[] charges = sumsOverOthers(i -> today[i] * margins[i]);
        Arrays.setAll(charges, j -> pull[j] * charges[j]);
        return charges;
    }

    private double[] sumsOverOthers(IntToDoubleFunction term) {
        double[] terms = new double[today.length];
        Arrays.setAll(terms, term);
        double total = Arrays.stream(terms).sum();
        return Arrays.stream(terms).map(own -> total - own).toArray();
    }
}

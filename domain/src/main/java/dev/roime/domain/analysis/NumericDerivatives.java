package dev.roime.domain.analysis;

import dev.roime.domain.InvalidValueException;
import dev.roime.domain.internal.text.Phrases;
import dev.roime.domain.item.Item;
import dev.roime.domain.item.Parameter;
import dev.roime.domain.objective.Objective;
import dev.roime.domain.policy.Evaluation;
import dev.roime.domain.policy.Figure;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Derivatives by solving again on both sides, for any item and any objective. */
final class NumericDerivatives implements Derivatives {
    private static final double STEP = 1e-4;

    /** A fast seller's rule is found to only five digits of its score, which a smaller step would magnify. */
    private static final double RANDOM_STEP = 1e-2;

    /** Relative differences below this are the solver's tolerance, not an effect. */
    private static final double NOISE = 1e-9;

    /** The difference between the two sides, as a share of their changes, that marks a kink or a jump. */
    private static final double BREAK = 0.1;

    private final Item item;
    private final Objective objective;
    private final Evaluation best;
    private final List<String> broken = new ArrayList<>();

    NumericDerivatives(Item item, Objective objective, Evaluation best) {
        this.item = item;
        this.objective = objective;
        this.best = best;
    }

    @Override
    public Map<Figure, Double> by(Parameter parameter) {
        double step = relativeStep() * scale(parameter);
        Optional<Evaluation> below = solve(parameter, -step);
        Optional<Evaluation> above = solve(parameter, step);
        if (below.isPresent() && above.isPresent()) {
            if (isSmooth(below.get(), above.get())) {
                return slopes(below.get(), above.get(), 2 * step);
            }
            broken.add(parameter.key());
            return distance(below.get()) < distance(above.get())
                    ? slopes(below.get(), best, step)
                    : slopes(best, above.get(), step);
        }
        // A parameter at 0 has one side by nature. Anywhere else, the answer itself ends here.
        if (parameter.of(item) != 0) {
            broken.add(parameter.key());
        }
        return above.map(side -> slopes(best, side, step))
                .or(() -> below.map(side -> slopes(side, best, step)))
                .orElse(Map.of());
    }

    @Override
    public List<String> caveats() {
        List<String> caveats = new ArrayList<>();
        caveats.add("No formula holds for this item, so the effects were found by solving it again.");
        if (Jumps.arePossible(item)) {
            caveats.add(
                    "The answer jumps between whole units, packs, allowed prices or discount tiers. The effects hold only until"
                            + " the next jump; a sweep shows where it is.");
        }
        if (!broken.isEmpty()) {
            caveats.add("The answer jumps or turns at the present " + Phrases.list(broken, "and")
                    + "; the effect shown is that on the calmer side.");
        }
        return caveats;
    }

    private double relativeStep() {
        return item.randomDemand().isPresent() ? RANDOM_STEP : STEP;
    }

    private double scale(Parameter parameter) {
        double value = parameter.of(item);
        if (parameter == Parameter.STOCK_ELASTICITY) {
            return 0.1 * (1 - value);
        }
        return value > 0
                ? value
                : item.demand().curve().sensitivityFor(0.1, best.policy().price());
    }

    private Optional<Evaluation> solve(Parameter parameter, double change) {
        try {
            return objective
                    .optimize(parameter.set(item, parameter.of(item) + change))
                    .evaluation();
        } catch (InvalidValueException outOfRange) {
            return Optional.empty();
        }
    }

    private boolean isSmooth(Evaluation below, Evaluation above) {
        return OUTPUTS.stream().allMatch(figure -> {
            double before = best.get(figure) - below.get(figure);
            double after = above.get(figure) - best.get(figure);
            return Math.abs(after - before)
                    <= BREAK * (Math.abs(before) + Math.abs(after)) + 0.01 * relativeStep() * size(figure);
        });
    }

    private double distance(Evaluation other) {
        return OUTPUTS.stream()
                .mapToDouble(figure -> Math.abs(other.get(figure) - best.get(figure)) / size(figure))
                .sum();
    }

    private Map<Figure, Double> slopes(Evaluation from, Evaluation to, double step) {
        Map<Figure, Double> slopes = new EnumMap<>(Figure.class);
        for (Figure figure : OUTPUTS) {
            double change = to.get(figure) - from.get(figure);
            slopes.put(figure, Math.abs(change) <= NOISE * Math.abs(best.get(figure)) ? 0 : change / step);
        }
        return slopes;
    }

    /** A figure's size, or for one that can be 0, the size of what it is a part of. */
    private double size(Figure figure) {
        return switch (figure) {
            case REORDER_POINT -> best.policy().orderLevel();
            case PROFIT_RATE -> best.expenseRate() + Math.abs(best.profitRate());
            case ROIME -> 1 + Math.abs(best.roime());
            default -> best.get(figure);
        };
    }
}

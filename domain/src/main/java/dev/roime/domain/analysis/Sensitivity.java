package dev.roime.domain.analysis;

import dev.roime.domain.internal.exact.PaperModel;
import dev.roime.domain.item.Item;
import dev.roime.domain.item.Parameter;
import dev.roime.domain.objective.HurdleRate;
import dev.roime.domain.objective.Objective;
import dev.roime.domain.objective.Outcome;
import dev.roime.domain.objective.Status;
import dev.roime.domain.policy.Evaluation;
import dev.roime.domain.policy.Figure;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The effects of the six parameters on an answer.
 *
 * @param findings the main finding, then any caveats: a jump, a numerical method, or why there is no effect
 */
public record Sensitivity(List<Effect> effects, List<String> findings) {
    public Sensitivity {
        effects = List.copyOf(effects);
        findings = List.copyOf(findings);
    }

    /**
     * The effects on an objective's answer: exact for the paper's model where no limit binds, and numerical otherwise.
     * With a holding rate, the effect of the unit cost includes that of the holding cost, which follows it.
     */
    public static Sensitivity of(Item item, Objective objective) {
        Outcome outcome = objective.optimize(item);
        if (outcome.evaluation().isEmpty()) {
            return new Sensitivity(
                    List.of(),
                    List.of("The " + objective.name() + " objective has no policy to examine. " + outcome.message()));
        }
        Evaluation best = outcome.evaluation().get();
        Derivatives derivatives = PaperModel.of(item)
                .filter(model -> outcome.binding().isEmpty())
                .flatMap(model -> exact(item, model, objective, best))
                .orElseGet(() -> new NumericDerivatives(item, objective, best));

        List<Effect> effects = new ArrayList<>();
        for (Parameter parameter : Parameter.values()) {
            Map<Figure, Double> slopes = derivatives.by(parameter);
            for (Figure output : Derivatives.OUTPUTS) {
                // Adding zero turns -0.0 into 0.0.
                double slope = slopes.getOrDefault(output, Double.NaN) + 0.0;
                double elasticity = slope * parameter.of(item) / best.get(output) + 0.0;
                if (Double.isFinite(slope)) {
                    effects.add(new Effect(
                            objective.name(),
                            parameter,
                            output,
                            slope,
                            Double.isFinite(elasticity) ? OptionalDouble.of(elasticity) : OptionalDouble.empty()));
                }
            }
        }
        List<String> findings = new ArrayList<>();
        mainFinding(effects, objective.equals(Objective.maxRoime()) ? Figure.ROIME : Figure.PROFIT_RATE)
                .ifPresent(findings::add);
        if (outcome.status() == Status.UNPROFITABLE) {
            findings.add("The item is unprofitable, so these are the effects on its least bad policy.");
        }
        findings.addAll(derivatives.caveats());
        return new Sensitivity(effects, findings);
    }

    private static Optional<Derivatives> exact(Item item, PaperModel model, Objective objective, Evaluation best) {
        if (objective.equals(Objective.maxRoime())) {
            return Optional.of(new ReturnDerivatives(item, model, best));
        }
        if (objective instanceof HurdleRate hurdle) {
            return Optional.of(new ProfitDerivatives(item, model, hurdle.rate(), best));
        }
        return objective.equals(Objective.maxProfit())
                ? Optional.of(new ProfitDerivatives(item, model, 0, best))
                : Optional.empty();
    }

    private static Optional<String> mainFinding(List<Effect> effects, Figure goal) {
        String name = goal == Figure.ROIME ? "the return" : "the profit";
        List<Effect> strongest = effects.stream()
                .filter(effect -> effect.output() == goal && strength(effect) > 0)
                .sorted(Comparator.comparingDouble(Sensitivity::strength).reversed())
                .limit(2)
                .toList();
        List<String> clauses = strongest.stream()
                .map(effect -> String.format(
                        Locale.ROOT,
                        "1%% more %s %s %s by %.2f%% of itself",
                        effect.parameter().key().replace('_', ' '),
                        effect.derivative() > 0 ? "raises" : "lowers",
                        name,
                        strength(effect)))
                .toList();
        return clauses.isEmpty()
                ? Optional.empty()
                : Optional.of("What matters most: " + String.join(", and ", clauses) + ".");
    }

    private static double strength(Effect effect) {
        return Math.abs(effect.elasticity().orElse(0));
    }
}

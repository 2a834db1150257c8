package dev.roime.application.simulate;

import dev.roime.domain.notice.Notice;
import java.util.List;

/** The rules of a simulation. Immutable. */
public final class SimulationAnswer {
    private final List<SimulatedRule> rules;
    private final List<Stretch> stretches;
    private final List<Notice> details;

    private SimulationAnswer(List<SimulatedRule> rules, List<Stretch> stretches, List<Notice> details) {
        this.rules = List.copyOf(rules);
        this.stretches = List.copyOf(stretches);
        this.details = List.copyOf(details);
    }

    public static SimulationAnswer of(List<SimulatedRule> rules, List<Stretch> stretches, List<Notice> details) {
        return new SimulationAnswer(rules, stretches, details);
    }

    /** In the order of their items. */
    public List<SimulatedRule> rules() {
        return rules;
    }

    /** The stock over time of the first few rules, to draw. */
    public List<Stretch> stretches() {
        return stretches;
    }

    /** Each kind of the rows' notices once. */
    public List<Notice> details() {
        return details;
    }

    /** The stock at evenly spaced times over the first periods of a rule's run. */
    public record Stretch(String sku, String objective, double periods, List<Long> stock) {
        public Stretch {
            stock = List.copyOf(stock);
        }
    }
}

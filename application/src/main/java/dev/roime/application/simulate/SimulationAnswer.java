package dev.roime.application.simulate;

import dev.roime.domain.notice.Notice;
import java.util.List;

/**
 * The rules of a simulation, in the order of their items.
 *
 * @param stretches the stock over time of the first few rules, to draw
 * @param details each kind of the rows' notices once
 */
public record SimulationAnswer(List<SimulatedRule> rules, List<Stretch> stretches, List<Notice> details) {
    public SimulationAnswer {
        rules = List.copyOf(rules);
        stretches = List.copyOf(stretches);
        details = List.copyOf(details);
    }

    /** The stock at evenly spaced times over the first periods of a rule's run. */
    public record Stretch(String sku, String objective, double periods, List<Long> stock) {
        public Stretch {
            stock = List.copyOf(stock);
        }
    }
}

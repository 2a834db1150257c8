package dev.roime.domain.analysis;

import java.util.List;

/**
 * The effects of the six parameters on an answer.
 *
 * @param findings the main finding in a sentence, then any caveats: a jump, a numerical method, or why there is no effect
 */
public record Sensitivity(List<Effect> effects, List<String> findings) {
    public Sensitivity {
        effects = List.copyOf(effects);
        findings = List.copyOf(findings);
    }
}

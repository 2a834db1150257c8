package dev.roime.domain.analysis;

import java.util.List;

/**
 * Where an item breaks even.
 *
 * @param ranges by parameter, which may have none, one or several
 * @param findings the nearest threshold or what would have to change, in sentences
 */
public record Thresholds(List<ProfitableRange> ranges, List<String> findings) {
    public Thresholds {
        ranges = List.copyOf(ranges);
        findings = List.copyOf(findings);
    }
}

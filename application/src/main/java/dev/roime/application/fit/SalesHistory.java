package dev.roime.application.fit;

import dev.roime.domain.fit.SalesSeries;
import dev.roime.domain.fit.StockTiming;
import dev.roime.domain.fit.Timeline;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The sales of many items.
 *
 * @param items by SKU, in the order in which results are wanted. All have the same timeline and controls
 * @param stockTiming when stock was counted, if the source says so
 */
public record SalesHistory(Map<String, SalesSeries> items, Optional<StockTiming> stockTiming) {
    public SalesHistory {
        items = Collections.unmodifiableMap(new LinkedHashMap<>(items));
        long kinds = items.values().stream()
                .map(series -> Map.entry(series.timeline(), series.controls()))
                .distinct()
                .count();
        if (kinds != 1) {
            throw new IllegalArgumentException(
                    "A history needs at least one item, and one timeline and set of controls.");
        }
    }

    public Timeline timeline() {
        return any().timeline();
    }

    public List<String> controls() {
        return any().controls();
    }

    private SalesSeries any() {
        return items.values().iterator().next();
    }
}

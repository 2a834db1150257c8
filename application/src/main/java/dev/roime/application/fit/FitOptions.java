package dev.roime.application.fit;

import dev.roime.domain.fit.StockTiming;
import java.util.Optional;

/**
 * How to fit.
 *
 * @param trend whether demand may also grow or shrink steadily with time
 * @param stockTiming if empty, what the history says, and else the opening stock
 */
public record FitOptions(boolean trend, Optional<StockTiming> stockTiming) {
    public static final FitOptions STANDARD = new FitOptions(false, Optional.empty());
}

package dev.roime.domain.fit;

import dev.roime.domain.internal.Require;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleConsumer;

/** How a {@link FitMethod} is to fit. Immutable. */
public final class FitSettings {
    public static final FitSettings STANDARD = new FitSettings(56, Optional.empty(), false, done -> {});

    private static final int LONGEST_HORIZON_DAYS = 3 * 366;

    private final double horizonDays;
    private final Optional<StockTiming> stockTiming;
    private final boolean trend;
    private final DoubleConsumer progress;

    private FitSettings(double horizonDays, Optional<StockTiming> stockTiming, boolean trend, DoubleConsumer progress) {
        this.horizonDays = horizonDays;
        this.stockTiming = stockTiming;
        this.trend = trend;
        this.progress = progress;
    }

    /** The time after the history for which demand is given: eight weeks unless set. */
    public FitSettings withHorizonDays(double days) {
        Require.that(
                days > 0 && days <= LONGEST_HORIZON_DAYS,
                "horizon",
                days,
                "above 0 days and at most three years",
                "Give the time for which the prices are meant, such as 8weeks.");
        return new FitSettings(days, stockTiming, trend, progress);
    }

    /** Unless it is set, a method assumes the opening stock or finds the timing itself. */
    public FitSettings withStockTiming(StockTiming timing) {
        return new FitSettings(horizonDays, Optional.of(timing), trend, progress);
    }

    /** Whether demand may grow or shrink steadily, for a method that does not find that out itself. */
    public FitSettings withTrend(boolean trend) {
        return new FitSettings(horizonDays, stockTiming, trend, progress);
    }

    /** The listener hears the share of the work that is done, on the calling thread. It may throw to end the fit. */
    public FitSettings withProgress(DoubleConsumer listener) {
        return new FitSettings(horizonDays, stockTiming, trend, Objects.requireNonNull(listener, "listener"));
    }

    public double horizonDays() {
        return horizonDays;
    }

    public Optional<StockTiming> stockTiming() {
        return stockTiming;
    }

    public boolean trend() {
        return trend;
    }

    public DoubleConsumer progress() {
        return progress;
    }
}

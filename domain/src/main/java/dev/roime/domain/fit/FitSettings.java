package dev.roime.domain.fit;

import dev.roime.domain.internal.Require;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleConsumer;

/** How a {@link FitMethod} is to fit. Immutable. */
public final class FitSettings {
    public static final FitSettings STANDARD =
            new FitSettings(new Horizon(56, true), Optional.empty(), false, done -> {});

    /** Five years, in days or in periods. A model holds a figure for each period ahead. */
    private static final int LONGEST_HORIZON = 1830;

    private final Horizon horizon;
    private final Optional<StockTiming> stockTiming;
    private final boolean trend;
    private final DoubleConsumer progress;

    private record Horizon(double length, boolean inDays) {
        Horizon {
            Require.that(
                    length > 0 && length <= LONGEST_HORIZON,
                    "horizon",
                    length,
                    "above 0 and at most " + LONGEST_HORIZON + (inDays ? " days" : " periods"),
                    "Give the time for which the prices are meant, such as 8weeks.");
        }
    }

    private FitSettings(Horizon horizon, Optional<StockTiming> stockTiming, boolean trend, DoubleConsumer progress) {
        this.horizon = horizon;
        this.stockTiming = stockTiming;
        this.trend = trend;
        this.progress = progress;
    }

    /** The time after the history for which demand is given: eight weeks unless set. */
    public FitSettings withHorizonDays(double days) {
        return new FitSettings(new Horizon(days, true), stockTiming, trend, progress);
    }

    /** The same in the history's own periods. */
    public FitSettings withHorizonPeriods(double periods) {
        return new FitSettings(new Horizon(periods, false), stockTiming, trend, progress);
    }

    /** Unless it is set, a method assumes the opening stock or finds the timing itself. */
    public FitSettings withStockTiming(StockTiming timing) {
        return new FitSettings(horizon, Optional.of(timing), trend, progress);
    }

    /** Whether demand may grow or shrink steadily, for a method that does not find that out itself. */
    public FitSettings withTrend(boolean trend) {
        return new FitSettings(horizon, stockTiming, trend, progress);
    }

    /** The listener hears the share of the work that is done, on the calling thread. It may throw to end the fit. */
    public FitSettings withProgress(DoubleConsumer listener) {
        return new FitSettings(horizon, stockTiming, trend, Objects.requireNonNull(listener, "listener"));
    }

    /** The horizon as a whole number, at least 1, of periods that are this many days long. */
    public int horizonIn(double periodDays) {
        return (int) Math.max(1, Math.round(horizon.inDays ? horizon.length / periodDays : horizon.length));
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

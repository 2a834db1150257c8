package dev.roime.cli.internal.base;

import dev.roime.application.fit.FitOptions;
import dev.roime.application.fit.FitRequest;
import dev.roime.domain.fit.StockTiming;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How demand is estimated. */
public final class MethodFlags {
    @Option(names = "--method", paramLabel = "separate|pooled", description = "Fit each item alone, or all together")
    private @Nullable String method;

    @Option(names = "--trend", description = "Let demand grow or shrink steadily; a pooled fit always does")
    private boolean trend;

    @Option(
            names = "--stock-is",
            paramLabel = "opening|closing",
            description = "When stock was counted, unless its heading says")
    private @Nullable String stockIs;

    /** The command's default, with what the flags change. */
    public FitRequest applyTo(FitRequest standard) {
        return (method == null ? standard : standard.withMethod(method))
                .withOptions(new FitOptions(trend, Optional.ofNullable(stockIs).map(StockTiming::parse)));
    }
}

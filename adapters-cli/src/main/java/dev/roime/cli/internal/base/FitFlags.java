package dev.roime.cli.internal.base;

import dev.roime.application.fit.FitRequest;
import dev.roime.formats.option.OptionText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How demand is estimated, and for what time ahead. */
public final class FitFlags {
    @Mixin
    private final MethodFlags method = new MethodFlags();

    @Option(names = "--horizon", paramLabel = "TIME", description = "The time ahead that a pooled fit is for; 8weeks")
    private @Nullable String horizon;

    /** The command's default, with what the flags change. */
    public FitRequest applyTo(FitRequest standard) {
        FitRequest request = method.applyTo(standard);
        return horizon == null ? request : request.withHorizon(OptionText.horizon(horizon));
    }
}

package dev.roime.rest.internal.resource;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.roime.application.fit.FitOptions;
import dev.roime.application.fit.FitRequest;
import dev.roime.domain.fit.StockTiming;
import java.util.Optional;

/** How demand is estimated. A request holds these options under {@code JsonUnwrapped}. */
record MethodQuery(
        @JsonPropertyDescription("separate fits each item alone, and pooled all together")
        Optional<String> method,

        @JsonPropertyDescription("Lets demand grow or shrink steadily with time")
        boolean trend,

        @JsonPropertyDescription("When stock was counted") Optional<StockTiming> stockIs) {
    static MethodQuery of(FitRequest request) {
        return new MethodQuery(
                Optional.of(request.method().key()),
                request.options().trend(),
                request.options().stockTiming());
    }

    /** The route's default, with what the options change. */
    FitRequest applyTo(FitRequest standard) {
        return method.map(standard::withMethod).orElse(standard).withOptions(new FitOptions(trend, stockIs));
    }
}

package dev.roime.rest.internal.resource;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.roime.application.fit.FitRequest;
import dev.roime.formats.option.OptionText;
import java.util.Optional;

/** How demand is estimated, and for what time ahead. A request holds these options under {@code JsonUnwrapped}. */
record FitQuery(
        @JsonUnwrapped MethodQuery estimation,

        @JsonPropertyDescription("The time ahead that a pooled fit is for: 8weeks by default, or a number of periods")
        Optional<String> horizon) {
    static FitQuery of(FitRequest request) {
        return new FitQuery(
                MethodQuery.of(request),
                request.horizon()
                        .map(ahead -> ahead.length()
                                + ahead.unit().map(unit -> " " + unit.key()).orElse("")));
    }

    /** The route's default, with what the options change. */
    FitRequest applyTo(FitRequest standard) {
        FitRequest request = estimation.applyTo(standard);
        return horizon.map(OptionText::horizon).map(request::withHorizon).orElse(request);
    }
}

package dev.roime.application.fit;

import dev.roime.domain.InvalidValueException;
import dev.roime.domain.fit.FitMethod;
import dev.roime.domain.fit.SeparateMethod;
import dev.roime.domain.fit.pooled.PooledMethod;
import dev.roime.domain.item.Period;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** How to fit a shop's sales. Start from a constant, and change what differs. Immutable. */
public final class FitRequest {
    public static final FitRequest SEPARATE =
            new FitRequest(new SeparateMethod(), FitOptions.STANDARD, Optional.empty());
    public static final FitRequest POOLED = SEPARATE.withMethod(new PooledMethod());

    private final FitMethod method;
    private final FitOptions options;
    private final Optional<Horizon> horizon;

    /**
     * The time ahead for which demand is given.
     *
     * @param unit if empty, the history's own period
     */
    public record Horizon(double length, Optional<Period> unit) {}

    private FitRequest(FitMethod method, FitOptions options, Optional<Horizon> horizon) {
        this.method = Objects.requireNonNull(method, "method");
        this.options = Objects.requireNonNull(options, "options");
        this.horizon = horizon;
    }

    public FitRequest withMethod(FitMethod method) {
        return new FitRequest(method, options, horizon);
    }

    /**
     * With the built-in method of this key, in any case.
     *
     * @throws InvalidValueException if there is none
     */
    public FitRequest withMethod(String key) {
        return withMethod(List.of(SEPARATE.method, POOLED.method).stream()
                .filter(known -> known.key().equalsIgnoreCase(key))
                .findFirst()
                .orElseThrow(() ->
                        new InvalidValueException("method", "is \"" + key + "\", but must be separate or pooled.")));
    }

    public FitRequest withOptions(FitOptions options) {
        return new FitRequest(method, options, horizon);
    }

    /** Eight weeks unless set. */
    public FitRequest withHorizon(Horizon horizon) {
        return new FitRequest(method, options, Optional.of(horizon));
    }

    public FitMethod method() {
        return method;
    }

    public FitOptions options() {
        return options;
    }

    public Optional<Horizon> horizon() {
        return horizon;
    }

    boolean isSeparate() {
        return method instanceof SeparateMethod;
    }
}

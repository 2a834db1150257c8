package dev.roime.rest.internal.route;

import dev.roime.rest.internal.Problem;
import dev.roime.rest.internal.ProblemType;

/** A request that breaks a rule of HTTP or of the server, as opposed to a rule of a use case. */
public final class Refusal extends RuntimeException {
    private final ProblemType type;

    public Refusal(ProblemType type, String detail) {
        super(detail, null, false, false);
        this.type = type;
    }

    public Problem problem() {
        return Problem.of(type, String.valueOf(getMessage()));
    }
}

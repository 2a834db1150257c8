package dev.roime.domain.objective;

import dev.roime.domain.policy.Evaluation;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * An objective's answer for an item.
 *
 * @param evaluation always present when the status is optimal
 * @param binding the names of the limits that hold the answer back, or that clash
 * @param message what a planner should know, in sentences; empty if there is nothing to say
 */
public record Outcome(Status status, Optional<Evaluation> evaluation, List<String> binding, String message) {
    public Outcome {
        Objects.requireNonNull(status, "status");
        Objects.requireNonNull(message, "message");
        binding = List.copyOf(binding);
        if (evaluation.isEmpty() && status == Status.OPTIMAL) {
            throw new IllegalArgumentException("An optimal outcome needs an evaluation.");
        }
    }

    public static Outcome optimal(Evaluation evaluation) {
        return new Outcome(Status.OPTIMAL, Optional.of(evaluation), List.of(), "");
    }

    /** An outcome with a reason in place of a policy. */
    public static Outcome without(Status status, String message) {
        return new Outcome(status, Optional.empty(), List.of(), message);
    }

    /** The evaluation, if the status is optimal. */
    public Optional<Evaluation> optimum() {
        return status == Status.OPTIMAL ? evaluation : Optional.empty();
    }

    /** This outcome with a sentence added to its message. */
    public Outcome noting(String sentence) {
        return new Outcome(status, evaluation, binding, message.isEmpty() ? sentence : message + " " + sentence);
    }
}

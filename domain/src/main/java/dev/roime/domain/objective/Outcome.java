package dev.roime.domain.objective;

import dev.roime.domain.notice.Notice;
import dev.roime.domain.policy.Evaluation;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An objective's answer for an item.
 *
 * @param evaluation always present when the status is optimal
 * @param binding the names of the limits that hold the answer back, or that clash
 * @param message what a planner should know, in sentences; empty if there is nothing to say
 * @param notices the message as data. A row that was stored or sent keeps only their codes, so only those count in
 *     {@link #equals}
 */
public record Outcome(
        Status status, Optional<Evaluation> evaluation, List<String> binding, String message, List<Notice> notices) {
    public Outcome {
        Objects.requireNonNull(status, "status");
        Objects.requireNonNull(message, "message");
        binding = List.copyOf(binding);
        notices = List.copyOf(notices);
        if (evaluation.isEmpty() && status == Status.OPTIMAL) {
            throw new IllegalArgumentException("An optimal outcome needs an evaluation.");
        }
    }

    /** An outcome whose message has no codes. */
    public Outcome(Status status, Optional<Evaluation> evaluation, List<String> binding, String message) {
        this(status, evaluation, binding, message, List.of());
    }

    public static Outcome optimal(Evaluation evaluation) {
        return new Outcome(Status.OPTIMAL, Optional.of(evaluation), List.of(), "");
    }

    /** An outcome with a reason in place of a policy. */
    public static Outcome without(Status status, String message) {
        return new Outcome(status, Optional.empty(), List.of(), message);
    }

    /** An outcome with a reason in place of a policy. */
    public static Outcome without(Status status, Notice reason) {
        return without(status, "").noting(reason);
    }

    /** The evaluation, if the status is optimal. */
    public Optional<Evaluation> optimum() {
        return status == Status.OPTIMAL ? evaluation : Optional.empty();
    }

    /** This outcome with its figures changed, if it has any. */
    public Outcome withEvaluation(UnaryOperator<Evaluation> change) {
        return new Outcome(status, evaluation.map(change), binding, message, notices);
    }

    /** The codes of the notices, each once. */
    public List<String> codes() {
        // A long plan asks on every row, and most have one notice or none.
        if (notices.size() <= 1) {
            return notices.isEmpty() ? List.of() : List.of(notices.get(0).code());
        }
        return notices.stream().map(Notice::code).distinct().toList();
    }

    /** This outcome with a notice added, and its sentence added to the message. */
    public Outcome noting(Notice notice) {
        List<Notice> more = new ArrayList<>(notices);
        more.add(notice);
        return new Outcome(status, evaluation, binding, messageWith(notice.message()), more);
    }

    /** This outcome with a sentence added to its message. */
    public Outcome noting(String sentence) {
        return new Outcome(status, evaluation, binding, messageWith(sentence), notices);
    }

    /** This outcome with the codes that were stored or sent beside its message, in place of its notices. */
    public Outcome withCodes(List<String> codes) {
        return new Outcome(
                status,
                evaluation,
                binding,
                message,
                codes.stream()
                        .map(code -> Notice.about(code, List.of()).verbatim(""))
                        .toList());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Outcome that
                && status == that.status
                && evaluation.equals(that.evaluation)
                && binding.equals(that.binding)
                && message.equals(that.message)
                && codes().equals(that.codes());
    }

    @Override
    public int hashCode() {
        return Objects.hash(status, evaluation, binding, message);
    }

    private String messageWith(String sentence) {
        return message.isEmpty() || sentence.isEmpty() ? message + sentence : message + " " + sentence;
    }
}

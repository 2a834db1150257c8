package dev.roime.application.simulate;

import dev.roime.domain.objective.Status;
import java.util.List;
import java.util.Optional;

/** One rule of one item, as promised and as earned. Immutable. */
public final class SimulatedRule {
    public static final String GIVEN = "given";

    private final String sku;
    private final String objective;
    private final Status status;
    private final Optional<SimulatedRun> run;
    private final List<String> codes;
    private final String message;

    private SimulatedRule(
            String sku,
            String objective,
            Status status,
            Optional<SimulatedRun> run,
            List<String> codes,
            String message) {
        this.sku = sku;
        this.objective = objective;
        this.status = status;
        this.run = run;
        this.codes = List.copyOf(codes);
        this.message = message;
    }

    /** A row with nothing to say. */
    public static SimulatedRule of(String sku, String objective, Status status, Optional<SimulatedRun> run) {
        return new SimulatedRule(sku, objective, status, run, List.of(), "");
    }

    public SimulatedRule saying(List<String> noticeCodes, String text) {
        return new SimulatedRule(sku, objective, status, run, noticeCodes, text);
    }

    public String sku() {
        return sku;
    }

    /** The name of the objective that planned the rule, or {@value #GIVEN}. */
    public String objective() {
        return objective;
    }

    /** That of the plan; for a given rule, optimal unless it is invalid. */
    public Status status() {
        return status;
    }

    /** Empty if there is no rule, or it cannot be simulated. */
    public Optional<SimulatedRun> run() {
        return run;
    }

    /** Those of the notices that the message says. */
    public List<String> codes() {
        return codes;
    }

    public String message() {
        return message;
    }
}

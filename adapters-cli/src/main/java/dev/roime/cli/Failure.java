package dev.roime.cli;

import dev.roime.application.RoimeException;
import dev.roime.cli.internal.base.ExitStatus;
import dev.roime.cli.internal.text.Remedy;
import dev.roime.domain.InvalidValueException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** What the user is told when a run fails, and how it then ends. */
record Failure(ExitStatus status, String message) {
    private static final int DEEPEST_CAUSE = 16;

    static Failure of(Throwable thrown) {
        // Libraries, the injector and worker threads wrap what was thrown.
        Throwable cause = thrown;
        for (int depth = 0; cause != null && depth < DEEPEST_CAUSE; depth++, cause = cause.getCause()) {
            if (cause instanceof ParameterException wrongCall) {
                return new Failure(ExitStatus.WRONG_INPUT, explain(wrongCall));
            }
            if (cause instanceof RoimeException known) {
                return new Failure(
                        status(known.kind()),
                        known.notice().map(Remedy::worded).orElse(String.valueOf(known.getMessage())));
            }
            if (cause instanceof InvalidValueException invalid) {
                return new Failure(ExitStatus.WRONG_INPUT, String.valueOf(invalid.getMessage()));
            }
            if (cause instanceof OutOfMemoryError) {
                return new Failure(
                        ExitStatus.FAILED,
                        "Java ran out of memory. Give it more, for instance with JAVA_OPTS=-Xmx4g, or split the input.");
            }
        }
        return new Failure(
                ExitStatus.FAILED,
                "This is a fault in Roime: " + thrown
                        + ". To report it, run again with ROIME_DEBUG=1 for the details.");
    }

    private static ExitStatus status(RoimeException.Kind kind) {
        return switch (kind) {
            case INVALID_INPUT, LIMIT_EXCEEDED, NOT_FOUND -> ExitStatus.WRONG_INPUT;
            case STALE_REVISION, STORE_FAILED, SERVER_FAILED, OUTPUT_FAILED -> ExitStatus.FAILED;
        };
    }

    private static String explain(ParameterException wrongCall) {
        String problem = wrongCall instanceof UnmatchedArgumentException unmatched
                        && !unmatched.getUnmatched().isEmpty()
                ? StrayArgument.explain(
                        unmatched.getUnmatched().get(0),
                        wrongCall.getCommandLine().getCommandSpec())
                : String.valueOf(wrongCall.getMessage());
        boolean ended = problem.endsWith(".") || problem.endsWith("?");
        return problem + (ended ? "" : ".") + " See "
                + wrongCall.getCommandLine().getCommandSpec().qualifiedName() + " --help.";
    }
}

package dev.roime.cli.internal.base;

/** How a run ends, as the shell sees it. */
public enum ExitStatus {
    /** An unprofitable item is an answer too. */
    ANSWERED(0),
    /** Some rows were invalid, and the rest were written. */
    SOME_ROWS_INVALID(1),
    /** A wrong call, unreadable input or an unknown scenario. */
    WRONG_INPUT(2),
    /** The store, the server or the output failed. */
    FAILED(3);

    private final int code;

    ExitStatus(int code) {
        this.code = code;
    }

    public int code() {
        return code;
    }
}

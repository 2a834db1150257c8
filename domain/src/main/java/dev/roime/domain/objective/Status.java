package dev.roime.domain.objective;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** How the search for a best policy ended. */
public enum Status {
    /** The outcome holds the best policy. */
    OPTIMAL,
    /** No allowed policy makes a profit. MaxROIME still gives its least bad policy where one exists. */
    UNPROFITABLE,
    /** There is no finite optimum, or its order level is above 10<sup>12</sup>. */
    UNBOUNDED,
    /** The limits contradict each other. */
    INFEASIBLE,
    /** Profitable, but below the hurdle rate or left out by the budget. */
    EXCLUDED,
    /** The item could not be read or computed. */
    INVALID;

    private final String key = name().toLowerCase(Locale.ROOT);

    /** The status with this {@link #key}, if there is one. */
    public static Optional<Status> withKey(String key) {
        return Arrays.stream(values()).filter(each -> each.key.equals(key)).findFirst();
    }

    /** The name that users see, such as {@code optimal}. */
    public String key() {
        return key;
    }
}

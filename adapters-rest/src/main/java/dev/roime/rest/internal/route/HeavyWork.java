package dev.roime.rest.internal.route;

import dev.roime.rest.internal.ProblemType;
import java.util.concurrent.Semaphore;

/** Bounds the requests that take much time, memory or disk, so that the quick ones are always answered. */
public final class HeavyWork {
    private final int capacity;
    private final Semaphore places;

    public HeavyWork(int capacity) {
        this.capacity = capacity;
        places = new Semaphore(capacity);
    }

    /** Takes a place and returns what gives it up. If there is none, the caller is told to come back. */
    Runnable admit() {
        if (!places.tryAcquire()) {
            throw new Refusal(
                    ProblemType.BUSY,
                    "The server has too many long requests at once (" + capacity + "). Try again shortly.");
        }
        return places::release;
    }

    public int running() {
        return capacity - places.availablePermits();
    }
}

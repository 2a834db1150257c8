package dev.roime.rest.server;

import dev.roime.rest.internal.ProblemType;
import io.javalin.http.Handler;
import java.util.concurrent.Semaphore;

/** Bounds the requests that take much time, memory or disk, so that the quick ones are always answered. */
final class HeavyWork {
    private final int capacity;
    private final Semaphore places;

    HeavyWork(int capacity) {
        this.capacity = capacity;
        places = new Semaphore(capacity);
    }

    /** The handler, run only while there is room; else the caller is told to come back. */
    Handler bound(Handler handler) {
        return ctx -> {
            if (!places.tryAcquire()) {
                throw new Refusal(
                        ProblemType.BUSY,
                        "The server is running its most long requests at once (" + capacity + "). Try again shortly.");
            }
            try {
                handler.handle(ctx);
            } finally {
                places.release();
            }
        };
    }

    int running() {
        return capacity - places.availablePermits();
    }
}

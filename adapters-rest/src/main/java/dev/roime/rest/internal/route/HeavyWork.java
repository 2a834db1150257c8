package dev.roime.rest.internal.route;

import dev.roime.rest.internal.ProblemType;
import java.util.concurrent.Semaphore;

/**
 * Bounds the requests that take much time, memory or disk, by their number and by the heap that they are likely to
 * hold, so that the quick ones are always answered.
 */
public final class HeavyWork {
    /** The share of the heap that requests may reserve. The rest is for streaming work and for the collector. */
    private static final double RESERVABLE = 0.6;

    /** The most of that for one request, so that small ones still run beside one that may need all. */
    private static final double LARGEST_SHARE = 0.9;

    private final int capacity;
    private final Semaphore places;
    private final long reservable;
    private long reserved;

    public HeavyWork(int capacity, long heapBytes) {
        this.capacity = capacity;
        places = new Semaphore(capacity);
        reservable = (long) (RESERVABLE * (double) heapBytes);
    }

    public int running() {
        return capacity - places.availablePermits();
    }

    public synchronized long reservedBytes() {
        return reserved;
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

    /** The same for heap. An estimate is no reason to refuse for good, so any request runs once it is alone. */
    synchronized Runnable reserve(long bytes) {
        long share = Math.min(bytes, (long) (LARGEST_SHARE * (double) reservable));
        if (reserved + share > reservable) {
            throw new Refusal(
                    ProblemType.BUSY, "The server's memory is taken by other large requests. Try again shortly.");
        }
        reserved += share;
        return () -> release(share);
    }

    private synchronized void release(long bytes) {
        reserved -= bytes;
    }
}

package dev.roime.domain.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Applies a function to many inputs on a caller's executor. The calling thread works too and waits only for work that
 * has begun, so an executor that is busy, or whose own task calls this, cannot block it.
 */
public final class Parallel<T> {
    private static final int CORES = Runtime.getRuntime().availableProcessors();

    /** Enough pieces for each core that one slow piece does not leave the others idle. */
    private static final int CHUNKS_PER_CORE = 16;

    private final IntFunction<T> function;
    private final List<@Nullable T> results;
    private final int chunkSize;
    private final int chunks;
    private final AtomicInteger nextChunk = new AtomicInteger();
    private final CountDownLatch unfinished;
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    private Parallel(int size, IntFunction<T> function) {
        this.function = function;
        results = new ArrayList<>(Collections.nCopies(size, null));
        chunkSize = Math.max(1, size / (CORES * CHUNKS_PER_CORE));
        chunks = (size + chunkSize - 1) / chunkSize;
        unfinished = new CountDownLatch(chunks);
    }

    /** The results in the inputs' order. The first failure is thrown as it is. */
    public static <S, T> List<T> map(List<S> inputs, Function<S, T> function, Executor executor) {
        return generate(inputs.size(), index -> function.apply(inputs.get(index)), executor);
    }

    /** The same for the inputs from 0 up to but not including {@code size}. */
    public static <T> List<T> generate(int size, IntFunction<T> function, Executor executor) {
        return new Parallel<>(size, function).run(executor);
    }

    /** Runs the action for each index from 0 up to but not including {@code size}. */
    public static void forEach(int size, IntConsumer action, Executor executor) {
        generate(
                size,
                index -> {
                    action.accept(index);
                    return index;
                },
                executor);
    }

    private List<T> run(Executor executor) {
        for (int helper = 1; helper < Math.min(CORES, chunks); helper++) {
            executor.execute(this::work);
        }
        work();
        try {
            unfinished.await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            failure.compareAndSet(null, new CancellationException("The work was interrupted."));
        }
        if (failure.get() instanceof Error error) {
            throw error;
        }
        if (failure.get() instanceof RuntimeException exception) {
            throw exception;
        }
        return List.copyOf(results);
    }

    private void work() {
        for (int chunk = nextChunk.getAndIncrement(); chunk < chunks; chunk = nextChunk.getAndIncrement()) {
            try {
                int end = Math.min(results.size(), (chunk + 1) * chunkSize);
                for (int index = chunk * chunkSize; index < end && failure.get() == null; index++) {
                    results.set(index, function.apply(index));
                }
            } catch (RuntimeException | Error e) {
                failure.compareAndSet(null, e);
            } finally {
                unfinished.countDown();
            }
        }
    }
}

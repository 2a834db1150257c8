package dev.roime.application.plan;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;

/** Runs tasks on an executor and their follow-ups on the caller's thread, in order, with few tasks under way at once. */
public final class OrderedWorkers implements AutoCloseable {
    private final int cores = Runtime.getRuntime().availableProcessors();
    private final Deque<FutureTask<Runnable>> underWay = new ArrayDeque<>();
    private final Executor executor;

    public OrderedWorkers(Executor executor) {
        this.executor = executor;
    }

    /** Starts a task, which returns its follow-up. Waits for the oldest if too many are under way. */
    public void submit(Callable<Runnable> task) {
        FutureTask<Runnable> started = new FutureTask<>(task);
        underWay.add(started);
        executor.execute(started);
        while (underWay.size() > 4 * cores
                || (!underWay.isEmpty() && underWay.getFirst().isDone())) {
            finishOldest();
        }
    }

    public void finishAll() {
        while (!underWay.isEmpty()) {
            finishOldest();
        }
    }

    @Override
    public void close() {
        underWay.forEach(task -> task.cancel(false));
    }

    private void finishOldest() {
        try {
            FutureTask<Runnable> oldest = underWay.removeFirst();
            // Does nothing if a worker has begun it. Otherwise the workers are busy, perhaps with another plan.
            oldest.run();
            oldest.get().run();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The plan was interrupted.");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e.getCause());
        }
    }
}

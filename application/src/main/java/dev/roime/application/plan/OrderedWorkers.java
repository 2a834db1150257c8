package dev.roime.application.plan;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Runs tasks on every core and their follow-ups on the caller's thread, in order, with few tasks under way at once. */
final class OrderedWorkers implements AutoCloseable {
    private final int cores = Runtime.getRuntime().availableProcessors();
    private final Deque<Future<Runnable>> underWay = new ArrayDeque<>();
    private final ExecutorService pool = Executors.newFixedThreadPool(cores, task -> {
        Thread thread = new Thread(task, "roime-plan");
        thread.setDaemon(true);
        return thread;
    });

    /** Starts a task, which returns its follow-up. Waits for the oldest if too many are under way. */
    void submit(Callable<Runnable> task) {
        underWay.add(pool.submit(task));
        while (underWay.size() > 4 * cores
                || (!underWay.isEmpty() && underWay.getFirst().isDone())) {
            finishOldest();
        }
    }

    void finishAll() {
        while (!underWay.isEmpty()) {
            finishOldest();
        }
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }

    private void finishOldest() {
        try {
            underWay.removeFirst().get().run();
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

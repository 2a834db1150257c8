package dev.roime.rest.server;

import dev.roime.application.RoimeException;
import dev.roime.application.scenario.ManageScenarios;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Whether the store can be read. Anyone may ask, so the cause, which names the store, goes to the log alone. */
final class StoreHealth {
    private static final Logger LOG = LoggerFactory.getLogger(StoreHealth.class);

    /** How long a probe that restarts the server is kept waiting: less than the one second that most allow. */
    private static final Duration BRIEFLY = Duration.ofMillis(500);

    private final Optional<ManageScenarios> scenarios;
    private final Duration timeout;
    private CompletableFuture<Boolean> probe = CompletableFuture.completedFuture(true);
    private volatile boolean failedLast;

    StoreHealth(Optional<ManageScenarios> scenarios, Duration timeout) {
        this.scenarios = scenarios;
        this.timeout = timeout;
    }

    /** Logs what is wrong with the store, if anything, without waiting for it. */
    void report() {
        CompletableFuture<Boolean> unused = probe();
    }

    /** Answers within the time-out, also while the store hangs. */
    boolean isReadable() {
        return probe().copy()
                .orTimeout(timeout.toMillis(), TimeUnit.MILLISECONDS)
                .exceptionally(failure -> {
                    LOG.warn("The store has not answered for {} seconds.", timeout.toSeconds());
                    return false;
                })
                .join();
    }

    /** Whether reading has failed. A store that is only slow, as SQLite is during a large save, counts as it last did. */
    boolean hasFailed() {
        return !probe().copy()
                .completeOnTimeout(!failedLast, BRIEFLY.toMillis(), TimeUnit.MILLISECONDS)
                .join();
    }

    /** Starts a look at the store, unless one is under way: a store that hangs holds one thread, not one per caller. */
    private synchronized CompletableFuture<Boolean> probe() {
        if (probe.isDone()) {
            probe = CompletableFuture.supplyAsync(this::read, StoreHealth::runInBackground)
                    .whenComplete((readable, failure) -> failedLast = !Boolean.TRUE.equals(readable));
        }
        return probe;
    }

    private boolean read() {
        try {
            scenarios.ifPresent(ManageScenarios::checkHealth);
            return true;
        } catch (RoimeException e) {
            LOG.warn("{}", e.getMessage());
        } catch (RuntimeException e) {
            LOG.error("The store failed.", e);
        }
        return false;
    }

    private static void runInBackground(Runnable work) {
        Thread thread = new Thread(work, "roime-health");
        thread.setDaemon(true);
        thread.start();
    }
}

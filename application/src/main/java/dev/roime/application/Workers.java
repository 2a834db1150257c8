package dev.roime.application;

import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** The threads that a service uses unless its caller supplies an executor. */
public final class Workers {
    private static final int IDLE_SECONDS = 30;
    private static final Executor SHARED = pool();

    private Workers() {}

    /** A thread for each core, shared by all services. The threads end when idle, and never keep the JVM alive. */
    public static Executor shared() {
        return SHARED;
    }

    private static Executor pool() {
        int cores = Runtime.getRuntime().availableProcessors();
        ThreadPoolExecutor pool = new ThreadPoolExecutor(
                cores, cores, IDLE_SECONDS, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), task -> {
                    Thread thread = new Thread(task, "roime-worker");
                    thread.setDaemon(true);
                    return thread;
                });
        pool.allowCoreThreadTimeOut(true);
        return Executors.unconfigurableExecutorService(pool);
    }
}

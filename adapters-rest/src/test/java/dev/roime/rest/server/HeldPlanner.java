package dev.roime.rest.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roime.application.Progress;
import dev.roime.application.catalog.ItemSource;
import dev.roime.application.plan.PlanCatalog;
import dev.roime.application.plan.PlanService;
import dev.roime.application.plan.PlanSummary;
import dev.roime.application.plan.ResultSink;
import dev.roime.application.result.Goal;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** A real planner whose first plan waits until the test lets it go on. */
final class HeldPlanner implements PlanCatalog {
    private final CountDownLatch entered = new CountDownLatch(1);
    private final CountDownLatch released = new CountDownLatch(1);

    @Override
    public PlanSummary plan(ItemSource items, Goal goal, ResultSink sink, Progress progress) {
        entered.countDown();
        await(released);
        return new PlanService().plan(items, goal, sink, progress);
    }

    void awaitEntry() {
        await(entered);
    }

    void release() {
        released.countDown();
    }

    private static void await(CountDownLatch latch) {
        try {
            assertThat(latch.await(60, TimeUnit.SECONDS)).isTrue();
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}

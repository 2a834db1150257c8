package dev.roime.cli.internal.base;

import dev.roime.application.plan.PlanSummary;
import dev.roime.application.plan.PlannedItem;
import dev.roime.application.plan.ResultSink;
import dev.roime.cli.internal.base.Destinations.Destination;
import dev.roime.cli.internal.text.Page;
import dev.roime.cli.internal.text.PlanView;
import dev.roime.domain.objective.Outcome;
import dev.roime.domain.objective.Status;
import dev.roime.formats.html.HtmlPlanReport;
import dev.roime.formats.output.PlanReport;
import dev.roime.formats.output.PlanWriter;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Streams one run of a plan to all its destinations at once. */
final class PlanOutput {
    private static final int PROBLEMS_TOLD = 5;

    private final Session session;
    private final PlanRun plan;
    private final List<ResultSink> sinks = new ArrayList<>();
    private final List<String> problems = new ArrayList<>();
    private @Nullable PlanSummary summary;

    PlanOutput(Session session, PlanRun plan) {
        this.session = session;
        this.plan = plan;
    }

    ExitStatus write(List<Destination> destinations) {
        open(destinations);
        PlanSummary whole = summary();
        whole.details().forEach(session::notice);
        String file = destinations.get(0).file();
        if (file != null) {
            session.notice("Wrote " + file + ". " + PlanView.counts(whole));
        }
        if (whole.count(Status.INVALID) == 0) {
            return ExitStatus.ANSWERED;
        }
        session.notice("Some rows are invalid. Each has its reason in the results.");
        problems.forEach(problem -> session.notice("  " + problem));
        return ExitStatus.SOME_ROWS_INVALID;
    }

    /** Each destination stays open while the later ones are opened, and the plan runs inside the last. */
    private void open(List<Destination> destinations) {
        if (destinations.isEmpty()) {
            summary = plan.rows().apply(new Tee());
            return;
        }
        Destination destination = destinations.get(0);
        session.write(destination.file(), out -> {
            Session.Content ending = start(destination, out);
            open(destinations.subList(1, destinations.size()));
            ending.writeTo(out);
        });
    }

    /** Adds the destination's sink, and returns what is left to write after the last row. */
    private Session.Content start(Destination destination, OutputStream stream) {
        if (destination.format().equals(Destinations.TABLE)) {
            PlanView view = new PlanView();
            sinks.add(view);
            return out -> {
                Page page = session.page();
                view.addTo(page, summary());
                page.writeTo(out);
                if (destination.file() == null && view.showsAllOf(summary())) {
                    problems.clear();
                }
            };
        }
        if (destination.format().equals(Destinations.HTML)) {
            HtmlPlanReport report = new HtmlPlanReport(plan.title(), plan.fields());
            sinks.add(report);
            return out -> report.finish(summary().after(plan.notices().get()), List.of())
                    .writeTo(out);
        }
        PlanWriter writer =
                PlanReport.forFields(plan.fields()).writer(destination.data().orElseThrow(), stream);
        sinks.add(writer);
        return out -> writer.finish(summary().after(plan.notices().get()), List.of());
    }

    private PlanSummary summary() {
        return Objects.requireNonNull(summary);
    }

    private final class Tee implements ResultSink {
        @Override
        public void accept(List<PlannedItem> batch) {
            prepare(batch).run();
        }

        @Override
        public Runnable prepare(List<PlannedItem> batch) {
            List<Runnable> writes =
                    sinks.stream().map(sink -> sink.prepare(batch)).toList();
            List<String> found = new ArrayList<>();
            for (PlannedItem item : batch) {
                Outcome outcome = item.results().get(0).outcome();
                if (outcome.status() == Status.INVALID && found.size() < PROBLEMS_TOLD) {
                    found.add(outcome.message());
                }
            }
            return () -> {
                writes.forEach(Runnable::run);
                problems.addAll(found.subList(0, Math.min(found.size(), PROBLEMS_TOLD - problems.size())));
            };
        }
    }
}

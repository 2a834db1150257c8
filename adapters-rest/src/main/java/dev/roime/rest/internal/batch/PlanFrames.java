package dev.roime.rest.internal.batch;

import com.fasterxml.jackson.core.JsonParser;
import dev.roime.application.Progress;
import dev.roime.application.Workers;
import dev.roime.application.plan.OrderedWorkers;
import dev.roime.application.plan.PlanSummary;
import dev.roime.application.plan.PlannedItem;
import dev.roime.application.plan.ResultSink;
import dev.roime.formats.json.Json;
import dev.roime.formats.output.JsonValues;
import dev.roime.formats.output.PlanReport;
import dev.roime.rest.internal.call.Transport;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;

/** A plan as {@link Frames} of items with their results, followed by its summary in JSON. */
public final class PlanFrames {
    private PlanFrames() {}

    /** Streams the plan that {@code planning} sends to the sink. */
    public static void write(Function<ResultSink, PlanSummary> planning, OutputStream out) throws IOException {
        Frames.start(out);
        PlanSummary summary = planning.apply(new ResultSink() {
            @Override
            public void accept(List<PlannedItem> batch) {
                prepare(batch).run();
            }

            @Override
            public Runnable prepare(List<PlannedItem> batch) {
                return FrameWriter.of(batch, FrameWriter::planned).writing(out);
            }
        });
        Frames.end(out);
        JsonValues.write(PlanReport.extras(summary, List.of()), out);
    }

    /** Decodes the plan, and has the sink prepare it, on every core. */
    public static PlanSummary read(InputStream in, ResultSink sink, Progress progress, Transport transport)
            throws IOException {
        transport.understand(() -> {
            Frames.expectStart(in);
            return in;
        });
        AtomicLong finished = new AtomicLong();
        try (OrderedWorkers workers = new OrderedWorkers(Workers.shared())) {
            for (Optional<FrameReader> next = Frames.next(in); next.isPresent(); next = Frames.next(in)) {
                FrameReader frame = next.get();
                workers.submit(() -> {
                    List<PlannedItem> batch = transport.understand(() -> frame.rows(FrameReader::planned));
                    Runnable write = sink.prepare(batch);
                    return () -> {
                        write.run();
                        progress.finished(finished.addAndGet(batch.size()));
                    };
                });
            }
            workers.finishAll();
        }
        try (JsonParser json = Json.parser(in)) {
            PlanSummary summary = transport.understand(() -> Json.read(json, PlanSummary.class));
            // A server that fails breaks off before the end.
            in.transferTo(OutputStream.nullOutputStream());
            return summary;
        }
    }
}

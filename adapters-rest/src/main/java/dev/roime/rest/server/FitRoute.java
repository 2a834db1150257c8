package dev.roime.rest.server;

import dev.roime.application.fit.FitAnswer;
import dev.roime.application.fit.FitDemand;
import dev.roime.application.fit.FitOptions;
import dev.roime.application.fit.SalesHistory;
import dev.roime.domain.fit.StockTiming;
import dev.roime.formats.fit.SalesFile;
import dev.roime.formats.input.InputFile;
import dev.roime.formats.input.ReadOptions;
import dev.roime.formats.output.FitReport;
import dev.roime.formats.output.OutputFormat;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Fits a catalogue to an uploaded sales history. */
final class FitRoute implements Handler {
    private static final Set<String> OPTIONS =
            Options.names(FileOptions.FILE, "by", "control", "trend", "stock_is", Answers.FORMAT);

    private final FitDemand fitter;

    FitRoute(FitDemand fitter) {
        this.fitter = fitter;
    }

    @Override
    public void handle(Context ctx) {
        Options options = Options.ofQuery(ctx, OPTIONS);
        OutputFormat format = Answers.format(ctx, options);
        FitOptions how =
                new FitOptions(options.isOn("trend"), options.text("stock_is").map(StockTiming::parse));
        List<String> notices = new ArrayList<>();
        ReadOptions reading = FileOptions.of(options, notices::add);
        SalesHistory history;
        try (InputFile file = InputFile.upload(RequestBody.upload(ctx), RequestBody.NAME)) {
            history = SalesFile.read(file, reading, columns(options, "by"), columns(options, "control"))
                    .history();
        }
        FitAnswer answer = fitter.fit(history, how);
        NoticeHeaders.add(
                ctx, Stream.concat(notices.stream(), answer.notices().stream()).toList());
        Answers.stream(ctx, format, "catalog", FitReport.of(answer, notices));
    }

    /** As on the command line, the option may be repeated or hold several names. */
    private static List<String> columns(Options options, String key) {
        return options.texts(key).stream()
                .flatMap(names -> Arrays.stream(names.split(",", -1)))
                .filter(name -> !name.isBlank())
                .toList();
    }
}

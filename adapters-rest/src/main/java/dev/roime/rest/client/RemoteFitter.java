package dev.roime.rest.client;

import dev.roime.application.fit.FitAnswer;
import dev.roime.application.fit.FitDemand;
import dev.roime.application.fit.FitOptions;
import dev.roime.application.fit.SalesHistory;
import dev.roime.formats.fit.SalesCsv;
import dev.roime.formats.output.FitReport;
import dev.roime.formats.output.OutputFormat;
import dev.roime.rest.internal.Spool;

final class RemoteFitter implements FitDemand {
    private final Transport transport;

    RemoteFitter(Transport transport) {
        this.transport = transport;
    }

    @Override
    public FitAnswer fit(SalesHistory history, FitOptions options) {
        transport.greet();
        try (Spool sent = Requests.upload(out -> SalesCsv.write(history, out))) {
            Call call = Call.ask("/v1/fit", Call.Body.of(OutputFormat.CSV.mediaType(), sent))
                    .withQuery("control", String.join(",", history.controls()))
                    .withQuery("trend", String.valueOf(options.trend()));
            return transport.fetch(
                    options.stockTiming()
                            .map(timing -> call.withQuery("stock_is", timing.key()))
                            .orElse(call),
                    answer -> FitReport.read(answer.node()));
        }
    }
}

package dev.roime.rest.internal.resource;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.roime.application.fit.FitAnswer;
import dev.roime.application.fit.FitDemand;
import dev.roime.application.fit.FitOptions;
import dev.roime.application.fit.SalesHistory;
import dev.roime.domain.fit.StockTiming;
import dev.roime.formats.fit.SalesCsv;
import dev.roime.formats.fit.SalesFile;
import dev.roime.formats.output.FitReport;
import dev.roime.rest.internal.Endpoint;
import dev.roime.rest.internal.call.Transport;
import dev.roime.rest.internal.route.Route;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Fits a catalogue to an uploaded sales history. */
final class FitResource implements Resource<FitDemand> {
    private static final String SALES = "sales";
    private static final Endpoint<FitRequest, FitAnswer> FIT = Endpoint.ofFiles(
            "fit", "A catalogue, fitted to a sales history", FitRequest.class, FitReport.codec(), SALES);

    private record FitRequest(
            @JsonPropertyDescription("The columns that name an item; sku by default")
            List<String> by,

            @JsonPropertyDescription("Other columns that move sales")
            List<String> control,

            @JsonPropertyDescription("Lets demand grow or shrink steadily with time")
            boolean trend,

            @JsonPropertyDescription("When stock was counted")
            Optional<StockTiming> stockIs) {}

    @Override
    public Class<FitDemand> port() {
        return FitDemand.class;
    }

    @Override
    public List<Route> routes(FitDemand fitter) {
        return List.of(Route.answeringItself(FIT, (request, exchange) -> {
            SalesHistory history = SalesFile.read(
                            exchange.file(SALES),
                            exchange.reading().build(),
                            columns(request.by()),
                            columns(request.control()))
                    .history();
            FitAnswer answer = fitter.fit(history, new FitOptions(request.trend(), request.stockIs()));
            exchange.answer("catalog", FIT.answer().report(answer));
        }));
    }

    @Override
    public FitDemand remote(Transport transport) {
        return (history, options) -> transport.ask(
                FIT,
                new FitRequest(List.of(), history.controls(), options.trend(), options.stockTiming()),
                Map.of(SALES, out -> SalesCsv.write(history, out)));
    }

    /** As on the command line, the option may be repeated or hold several names. */
    private static List<String> columns(List<String> option) {
        return option.stream()
                .flatMap(names -> Arrays.stream(names.split(",", -1)))
                .filter(name -> !name.isBlank())
                .toList();
    }
}

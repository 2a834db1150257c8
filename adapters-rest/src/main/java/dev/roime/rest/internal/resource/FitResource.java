package dev.roime.rest.internal.resource;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.roime.application.Progress;
import dev.roime.application.fit.FitAnswer;
import dev.roime.application.fit.FitDemand;
import dev.roime.application.fit.FitOptions;
import dev.roime.application.fit.FitRequest;
import dev.roime.application.fit.SalesHistory;
import dev.roime.application.sales.ShopSales;
import dev.roime.domain.fit.SeparateMethod;
import dev.roime.formats.fit.SalesCsv;
import dev.roime.formats.output.FitReport;
import dev.roime.formats.sales.SalesReader;
import dev.roime.rest.internal.Endpoint;
import dev.roime.rest.internal.call.Transport;
import dev.roime.rest.internal.route.Route;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Fits a catalogue to uploaded sales. */
final class FitResource implements Resource<FitDemand> {
    private static final Endpoint<Request, FitAnswer> FIT = Endpoint.ofFiles(
            "fit",
            "A catalogue, fitted to a sales history",
            Request.class,
            FitReport.codec(),
            SalesOptions.SALES,
            SalesOptions.PRODUCTS);

    private record Request(
            @JsonUnwrapped SalesOptions sales,
            @JsonUnwrapped FitQuery fit) {}

    @Override
    public Class<FitDemand> port() {
        return FitDemand.class;
    }

    @Override
    public List<Route> routes(FitDemand fitter) {
        return List.of(Route.answeringItself(FIT, (request, exchange) -> {
            FitRequest fit = request.fit().applyTo(FitRequest.SEPARATE);
            SalesReader reader = request.sales()
                    .reader()
                    .findingControls(!(fit.method() instanceof SeparateMethod))
                    .build();
            FitAnswer answer = fitter.fit(request.sales().read(exchange, reader), fit, Progress.NONE);
            exchange.answer("catalog", FIT.answer().report(answer));
        }));
    }

    @Override
    public FitDemand remote(Transport transport) {
        return new FitDemand() {
            @Override
            public FitAnswer fit(SalesHistory history, FitOptions options) {
                SalesOptions sales =
                        new SalesOptions(List.of(), history.controls(), Optional.empty(), Optional.empty());
                // With no method named, a server of release 0.1.0 takes it too.
                MethodQuery method = new MethodQuery(Optional.empty(), options.trend(), options.stockTiming());
                return transport.ask(
                        FIT,
                        new Request(sales, new FitQuery(method, Optional.empty())),
                        Map.of(SalesOptions.SALES, out -> SalesCsv.write(history, out)));
            }

            @Override
            public FitAnswer fit(ShopSales sales, FitRequest request, Progress progress) {
                return transport.ask(
                        FIT, new Request(SalesOptions.NONE, FitQuery.of(request)), SalesOptions.upload(sales));
            }
        };
    }
}

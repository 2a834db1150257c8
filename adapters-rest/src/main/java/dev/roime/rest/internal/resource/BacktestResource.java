package dev.roime.rest.internal.resource;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.roime.application.Progress;
import dev.roime.application.fit.BacktestAnswer;
import dev.roime.application.fit.BacktestDemand;
import dev.roime.application.fit.FitRequest;
import dev.roime.formats.output.BacktestReport;
import dev.roime.rest.internal.Endpoint;
import dev.roime.rest.internal.call.Transport;
import dev.roime.rest.internal.route.Route;
import java.util.List;
import java.util.OptionalInt;

/** Tests a fit on the last periods of uploaded sales. */
final class BacktestResource implements Resource<BacktestDemand> {
    private static final Endpoint<Request, BacktestAnswer> BACKTEST = Endpoint.ofFiles(
            "backtest",
            "The last periods of a sales history, as a fit without them predicts them",
            Request.class,
            BacktestReport.codec(),
            SalesOptions.SALES,
            SalesOptions.PRODUCTS);

    private record Request(
            @JsonUnwrapped SalesOptions sales,
            @JsonUnwrapped MethodQuery estimation,

            @JsonPropertyDescription("How many periods to hold out; a quarter by default")
            OptionalInt holdout) {}

    @Override
    public Class<BacktestDemand> port() {
        return BacktestDemand.class;
    }

    @Override
    public List<Route> routes(BacktestDemand tester) {
        return List.of(Route.of(BACKTEST, (request, exchange) -> {
            FitRequest fit = request.estimation().applyTo(FitRequest.POOLED);
            return tester.backtest(request.sales().read(exchange), fit, request.holdout(), Progress.NONE);
        }));
    }

    @Override
    public BacktestDemand remote(Transport transport) {
        return (sales, request, holdout, progress) -> transport.ask(
                BACKTEST, new Request(SalesOptions.NONE, MethodQuery.of(request), holdout), SalesOptions.upload(sales));
    }
}

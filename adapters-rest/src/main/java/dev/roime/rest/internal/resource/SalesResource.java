package dev.roime.rest.internal.resource;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.roime.application.sales.CleanSales;
import dev.roime.application.sales.SalesTable;
import dev.roime.formats.output.SalesReport;
import dev.roime.formats.sales.FilePreview;
import dev.roime.rest.internal.Endpoint;
import dev.roime.rest.internal.call.Transport;
import dev.roime.rest.internal.route.Route;
import java.util.List;
import java.util.Optional;

/** Shows what Roime makes of uploaded sales. */
final class SalesResource implements Resource<CleanSales> {
    private static final String FILE = "file";

    private static final Endpoint<SalesRequest, SalesTable> SALES = Endpoint.ofFiles(
            "sales",
            "A sales history, summed into periods and cleaned",
            SalesRequest.class,
            SalesReport.codec(),
            SalesOptions.SALES,
            SalesOptions.PRODUCTS);

    private static final Endpoint<PreviewRequest, FilePreview> PREVIEW = Endpoint.ofFiles(
            "preview",
            "How the columns of a sales file or a product list would be read",
            PreviewRequest.class,
            FilePreview.codec(),
            FILE);

    private record SalesRequest(@JsonUnwrapped SalesOptions sales) {}

    private record PreviewRequest(
            @JsonPropertyDescription("What the file holds; by default its content decides")
            Optional<FilePreview.Kind> kind) {}

    @Override
    public Class<CleanSales> port() {
        return CleanSales.class;
    }

    @Override
    public List<Route> routes(CleanSales cleaner) {
        return List.of(
                Route.of(
                        SALES,
                        (request, exchange) -> cleaner.clean(request.sales().read(exchange))),
                Route.of(
                        PREVIEW,
                        (request, exchange) -> FilePreview.of(
                                exchange.file(FILE),
                                request.kind(),
                                exchange.reading().build())));
    }

    @Override
    public CleanSales remote(Transport transport) {
        return sales -> transport.ask(SALES, new SalesRequest(SalesOptions.NONE), SalesOptions.upload(sales));
    }
}

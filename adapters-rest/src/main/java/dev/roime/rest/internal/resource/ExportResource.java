package dev.roime.rest.internal.resource;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.roime.application.export.ExportAnswer;
import dev.roime.application.export.ExportDecisions;
import dev.roime.application.export.ExportOptions;
import dev.roime.formats.export.DecisionFile;
import dev.roime.formats.export.ExportFolder;
import dev.roime.formats.export.ExportReport;
import dev.roime.formats.export.ProductExport;
import dev.roime.formats.input.ReadOptions;
import dev.roime.rest.internal.Endpoint;
import dev.roime.rest.internal.Spool;
import dev.roime.rest.internal.call.Transport;
import dev.roime.rest.internal.route.Route;
import java.nio.charset.StandardCharsets;
import java.util.Currency;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Turns an uploaded plan into a shop system's import files. */
final class ExportResource implements Resource<ExportDecisions> {
    private static final String PLAN = "plan";
    private static final String PRODUCTS = "products";
    private static final Endpoint<ExportRequest, ExportAnswer> EXPORT = Endpoint.ofFiles(
            "export",
            "The files that put a plan or advice into a shop's system",
            ExportRequest.class,
            ExportReport.codec(),
            PLAN,
            PRODUCTS);

    private record ExportRequest(
            @JsonPropertyDescription("plain, shopify, woocommerce, square, odoo, erpnext or tryton")
            String to,

            @JsonPropertyDescription("Whose rows to take, if the plan has several")
            Optional<String> objective,

            @JsonPropertyDescription("Which store's rows to take, if it has several")
            Optional<String> location,

            @JsonPropertyDescription("The system's name for where the rules apply")
            Optional<String> warehouse,

            @JsonPropertyDescription("ERPNext's price list") Optional<String> priceList,

            @JsonPropertyDescription("The ISO code that sets the decimals of prices")
            Optional<String> currency,

            @JsonPropertyDescription("Goods are weighed or measured, so rules need not be whole")
            boolean fractional,

            @JsonPropertyDescription("Confirms prices that an edit has moved by more than half")
            boolean allowLargeChanges,

            @JsonPropertyDescription("Answers with the folder, as a ZIP archive")
            boolean zip) {
        static ExportRequest of(ExportOptions options) {
            return new ExportRequest(
                    options.system(),
                    options.objective(),
                    options.location(),
                    options.warehouse(),
                    options.priceList(),
                    options.currency().map(Currency::getCurrencyCode),
                    options.fractional(),
                    options.allowsLargeChanges(),
                    false);
        }

        ExportOptions options() {
            ExportOptions.Builder options =
                    ExportOptions.to(to).fractional(fractional).allowLargeChanges(allowLargeChanges);
            objective.ifPresent(options::objective);
            location.ifPresent(options::location);
            warehouse.ifPresent(options::warehouse);
            priceList.ifPresent(options::priceList);
            currency.ifPresent(options::currency);
            return options.build();
        }
    }

    @Override
    public Class<ExportDecisions> port() {
        return ExportDecisions.class;
    }

    @Override
    public List<Route> routes(ExportDecisions exporter) {
        return List.of(Route.answeringItself(EXPORT, (request, exchange) -> {
            ReadOptions reading = exchange.reading().build();
            ExportAnswer answer = exporter.export(
                    DecisionFile.read(exchange.file(PLAN), reading),
                    exchange.optionalFile(PRODUCTS).map(file -> ProductExport.read(file, reading)),
                    request.options());
            if (request.zip()) {
                ExportAnswer whole = answer.after(exchange.notices());
                exchange.answerZip(
                        "roime-" + answer.system(), whole.notices(), out -> ExportFolder.writeZip(whole, out));
            } else {
                exchange.answer(EXPORT.name(), EXPORT.answer().report(answer));
            }
        }));
    }

    @Override
    public ExportDecisions remote(Transport transport) {
        return (decisions, products, options) -> {
            Map<String, Spool.Content> files = new LinkedHashMap<>();
            files.put(PLAN, text(DecisionFile.csv(decisions)));
            products.ifPresent(table -> files.put(PRODUCTS, text(ProductExport.csv(table))));
            return transport.ask(EXPORT, ExportRequest.of(options), files);
        };
    }

    private static Spool.Content text(String text) {
        return out -> out.write(text.getBytes(StandardCharsets.UTF_8));
    }
}

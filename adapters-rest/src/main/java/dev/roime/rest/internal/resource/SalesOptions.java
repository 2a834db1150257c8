package dev.roime.rest.internal.resource;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.roime.application.sales.ShopSales;
import dev.roime.domain.item.Period;
import dev.roime.formats.sales.SalesReader;
import dev.roime.formats.sales.SalesSums;
import dev.roime.rest.internal.Spool;
import dev.roime.rest.internal.route.Exchange;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The options of every route that reads sales. A request holds them under {@code JsonUnwrapped}. */
record SalesOptions(
        @JsonPropertyDescription("The columns that name an item; sku by default")
        List<String> by,

        @JsonPropertyDescription("Other columns that move sales")
        List<String> control,

        @JsonPropertyDescription("The column that groups items; the category by default")
        Optional<String> group,

        @JsonPropertyDescription("What to sum into: day, week or month. By default weeks for order lines")
        Optional<String> period) {

    /** The names of an endpoint's files. */
    static final String SALES = "sales";

    static final String PRODUCTS = "products";

    /** For a client, whose {@link #upload} already holds all that these say. */
    static final SalesOptions NONE = new SalesOptions(List.of(), List.of(), Optional.empty(), Optional.empty());

    static Map<String, Spool.Content> upload(ShopSales sales) {
        return Map.of(SALES, out -> SalesSums.write(sales, out));
    }

    /** Reads the request's files. What the reader notices goes into the answer. */
    ShopSales read(Exchange exchange) {
        return read(exchange, reader().build());
    }

    /** The same with a {@link #reader} to which a route has added its own settings. */
    ShopSales read(Exchange exchange, SalesReader reader) {
        return reader.read(
                        exchange.file(SALES),
                        exchange.optionalFile(PRODUCTS),
                        exchange.reading().build())
                .sales();
    }

    SalesReader.Builder reader() {
        SalesReader.Builder reader =
                SalesReader.builder().by(columns(by)).controls(columns(control)).findingControls(true);
        group.ifPresent(reader::group);
        period.map(Period::parse).ifPresent(reader::period);
        return reader;
    }

    /** As on the command line, the option may be repeated or hold several names. */
    private static List<String> columns(List<String> option) {
        return option.stream()
                .flatMap(names -> Arrays.stream(names.split(",", -1)))
                .filter(name -> !name.isBlank())
                .toList();
    }
}

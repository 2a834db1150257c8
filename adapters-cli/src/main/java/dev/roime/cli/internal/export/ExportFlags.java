package dev.roime.cli.internal.export;

import dev.roime.application.export.ExportOptions;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which system to export to, and what only its user knows. */
final class ExportFlags {
    @Option(
            names = "--to",
            required = true,
            paramLabel = "SYSTEM",
            description = "plain, shopify, woocommerce, square, odoo, erpnext or tryton")
    private String system = "";

    @Option(names = "--objective", paramLabel = "NAME", description = "Whose rows to take, if the plan has several")
    private @Nullable String objective;

    @Option(names = "--location", paramLabel = "NAME", description = "Which store's rows to take, if it has several")
    private @Nullable String location;

    @Option(names = "--warehouse", paramLabel = "NAME", description = "The system's name for where the rules apply")
    private @Nullable String warehouse;

    @Option(
            names = "--price-list",
            paramLabel = "NAME",
            description = "ERPNext's price list; Standard Selling if not given")
    private @Nullable String priceList;

    @Option(names = "--currency", paramLabel = "CODE", description = "Sets the decimals of prices; two if not given")
    private @Nullable String currency;

    @Option(names = "--fractional", description = "Goods are weighed or measured, so rules need not be whole")
    private boolean fractional;

    @Option(names = "--allow-large-changes", description = "Confirm prices that an edit has moved by more than half")
    private boolean allowLargeChanges;

    ExportOptions options() {
        ExportOptions.Builder options =
                ExportOptions.to(system).fractional(fractional).allowLargeChanges(allowLargeChanges);
        Optional.ofNullable(objective).ifPresent(options::objective);
        Optional.ofNullable(location).ifPresent(options::location);
        Optional.ofNullable(warehouse).ifPresent(options::warehouse);
        Optional.ofNullable(priceList).ifPresent(options::priceList);
        Optional.ofNullable(currency).ifPresent(options::currency);
        return options.build();
    }
}

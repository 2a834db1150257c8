package dev.roime.application.export;

import dev.roime.application.RoimeException;
import dev.roime.application.export.Decision.Amount;
import dev.roime.application.export.Decision.Text;
import dev.roime.domain.InvalidValueException;
import dev.roime.domain.notice.Notice;
import dev.roime.domain.notice.NoticeTally;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Chooses, matches, rounds and checks decisions, and has the system write them. */
public final class ExportService implements ExportDecisions {
    /** The units of goods that are weighed or measured. All others are counted. */
    private static final Set<String> MEASURES = Set.of(
            "kg",
            "kilogram",
            "g",
            "gram",
            "lb",
            "pound",
            "oz",
            "ounce",
            "t",
            "tonne",
            "l",
            "liter",
            "litre",
            "gal",
            "gallon",
            "m",
            "meter",
            "metre",
            "ft",
            "foot",
            "yd",
            "yard",
            "m²",
            "m³",
            "square meter",
            "cubic meter");

    /** What Tryton and Odoo allow for such units as they come. */
    private static final int MEASURE_DECIMALS = 2;

    /** A lot that rounding moves by more than this share is no longer quite the one that was planned. */
    private static final double COARSE = 0.1;

    private final List<ShopSystem> systems;
    private final Clock clock;

    /** The clock dates the prices of systems that keep their history. */
    public ExportService(List<ShopSystem> systems, Clock clock) {
        this.systems = List.copyOf(systems);
        this.clock = clock;
    }

    @Override
    public ExportAnswer export(List<Decision> decisions, Optional<ProductTable> products, ExportOptions options) {
        ShopSystem system = system(options.system());
        List<Change> all =
                Selection.of(decisions, options).stream().map(Change::new).toList();
        List<Change> decided =
                all.stream().filter(change -> change.decision.isDecided()).toList();
        all.stream().filter(change -> !change.decision.isDecided()).forEach(ExportService::passOver);

        ProductTable table = products.orElseGet(() -> standIn(system, decided));
        List<Product> known = system.products(table, options);
        new Matching(known).match(decided);
        List<Change> matched =
                decided.stream().filter(change -> change.product.isPresent()).toList();
        new Pricing(options).price(matched, known);
        matched.forEach(change -> setRule(change, options));

        Changes changes = new Changes(matched, table, options, LocalDate.now(clock));
        List<ImportFile> files = system.files(changes);
        NoticeTally tally = new NoticeTally();
        all.forEach(change -> tally.add(change.decision.sku(), change.notices));
        List<Notice> notices = new ArrayList<>(tally.summaries());
        notices.addAll(changes.notices());
        return ExportAnswer.of(
                        system.name(), files, all.stream().map(Change::result).toList())
                .after(notices);
    }

    private ShopSystem system(String name) {
        return systems.stream()
                .filter(system -> system.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new InvalidValueException(
                        "to",
                        "is \"" + name + "\", but must be one of "
                                + systems.stream().map(ShopSystem::name).collect(Collectors.joining(", ")) + "."));
    }

    /** Without an export, the decisions' SKUs are taken for the system's. */
    private static ProductTable standIn(ShopSystem system, List<Change> decided) {
        if (system.needsProducts()) {
            throw RoimeException.of(
                    RoimeException.Kind.INVALID_INPUT,
                    Notice.about(ExportNotice.PRODUCTS_NEEDED, "products")
                            .text("system", system.name())
                            .remedy("products", "FILE")
                            .saying(
                                    "The importer of {system} finds products by keys that only its product export has."));
        }
        return new ProductTable(
                List.of("sku"),
                decided.stream()
                        .map(change -> List.of(change.decision.productSku()))
                        .distinct()
                        .toList());
    }

    private static void passOver(Change change) {
        Text reason = change.decision.get(Text.ACTION).isBlank() ? Text.STATUS : Text.ACTION;
        change.notices.add(Notice.about(ExportNotice.UNDECIDED, reason.key())
                .text("column", reason.key())
                .text("value", change.decision.word(reason))
                .saying("Its {column} is {value}, so its price and any reorder rule in the system stay as they are."));
    }

    private static void setRule(Change change, ExportOptions options) {
        Decision decision = change.decision;
        double lot = decision.get(Amount.LOT_SIZE).orElse(0);
        if (lot == 0 || decision.get(Amount.ORDER_AT).isEmpty()) {
            return;
        }
        String unit = change.product.orElseThrow().unit().strip().toLowerCase(Locale.ROOT);
        int decimals = options.fractional() || MEASURES.contains(unit) ? MEASURE_DECIMALS : 0;
        ReorderRule rule = ReorderRule.of(decision.get(Amount.ORDER_AT).getAsDouble(), lot, decimals);
        change.rule = Optional.of(rule);
        if (decimals == 0 && Math.abs(rule.quantity().doubleValue() / lot - 1) > COARSE) {
            change.notices.add(Notice.about(ExportNotice.COARSE_ROUNDING, "lot_size")
                    .figure("exact", lot)
                    .figure("lot_size", rule.quantity().doubleValue())
                    .remedy("fractional", "")
                    .saying("The lot of {exact} was rounded to {lot_size}, as for goods that are counted."));
        }
    }
}

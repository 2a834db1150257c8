package dev.roime.formats.internal.sales;

import dev.roime.application.catalog.ItemField;
import dev.roime.application.catalog.ItemField.Kind;
import dev.roime.domain.fit.StockTiming;
import dev.roime.formats.internal.item.FieldNames;
import dev.roime.formats.internal.table.Term;
import dev.roime.formats.internal.table.Vocabulary;
import dev.roime.formats.text.Spelling;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The columns of a sales history, and the names that exports give them. */
public final class SalesColumns {
    public static final String SKU = "sku";
    public static final String DATE = "date";
    public static final String YEAR = "year";
    public static final String PRICE = "price";
    public static final String UNITS = "units";
    public static final String STOCK = "stock";
    public static final String UNIT_COST = "unit_cost";

    /** Marks a control in a history that is passed on, where its own name might clash with one of these. */
    public static final String CONTROL_PREFIX = "control:";

    private static final List<String> OPENING = List.of("opening stock", "opening inventory", "beginning inventory");
    private static final List<String> CLOSING = List.of("closing stock", "closing inventory", "ending inventory");

    public static final Vocabulary VOCABULARY = new Vocabulary(List.of(
            FieldNames.term(ItemField.SKU),
            Term.of(DATE, Kind.TEXT, "sales date", "sale date", "transaction date", "invoice date", "order date")
                    .orElse(names("week start,week starting,week commencing,week end,week ending,timestamp,datetime,"
                            + "week,week no,week number,month,day,period")),
            Term.of(PRICE, Kind.MONEY, "unit price", "selling price", "sell price", "sales price")
                    .orElse(names("average price,avg price,net price,sale price,shelf price,retail price")),
            // "Sales" is often revenue, so it yields to any column that plainly counts.
            Term.of(UNITS, Kind.UNITS, "units sold", "quantity sold", "qty sold", "sold", "unit sales", "sales units")
                    .orElse(names("sales quantity,sales qty,quantity,qty,sales volume,volume,demand,sales")),
            Term.of(STOCK, Kind.UNITS, "stock level", "inventory", "inventory level", "on hand", "stock on hand")
                    .orElse(Stream.concat(OPENING.stream(), CLOSING.stream()).toList()),
            FieldNames.term(ItemField.UNIT_COST),
            Term.of(YEAR, Kind.TEXT)));

    private SalesColumns() {}

    /** What the heading of the stock column says about when it was counted. */
    public static Optional<StockTiming> stockTiming(String heading) {
        String letters = Spelling.letters(heading);
        Predicate<String> named = name -> letters.startsWith(Spelling.letters(name));
        if (OPENING.stream().anyMatch(named)) {
            return Optional.of(StockTiming.OPENING);
        }
        return CLOSING.stream().anyMatch(named) ? Optional.of(StockTiming.CLOSING) : Optional.empty();
    }

    private static List<String> names(String list) {
        return List.of(list.split(",", -1));
    }
}

package dev.roime.formats.internal.sales;

import static dev.roime.formats.internal.sales.SalesColumns.names;

import dev.roime.application.catalog.ItemField;
import dev.roime.application.catalog.ItemField.Kind;
import dev.roime.formats.internal.item.FieldNames;
import dev.roime.formats.internal.table.Term;
import dev.roime.formats.internal.table.Vocabulary;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The columns of a product list: an item's fields, but for those that sales tell, and a few of its own. */
public final class ProductColumns {
    static final String STOCK_ON_HAND = "stock_on_hand";
    static final String ON_ORDER = "on_order";
    static final String STATUS = "status";
    static final String ACTIVE = "active";
    static final String DISABLED = "disabled";
    static final String COMPARE_AT = "compare_at_price";

    /** Rows with the same handle are one product's variants. */
    static final String HANDLE = "handle";

    /** A variation's product, by its SKU or as {@code id:7}. */
    static final String PARENT = "parent";

    static final String ID = "row_id";

    /** The system's own category, for a product to which the shop gave none. */
    static final String STANDARD_CATEGORY = "standard_category";

    /** What was last paid, for a product that has no cost since none is in stock. */
    static final String LAST_COST = "last_cost";

    static final List<String> OPTIONS = List.of("option1", "option2", "option3");

    /** These tie a shop system's variants to their products. */
    static final List<String> OF_LAYOUTS = Stream.concat(
                    Stream.of(HANDLE, PARENT, ID, STANDARD_CATEGORY, LAST_COST), OPTIONS.stream())
            .toList();

    private static final Set<ItemField> FROM_SALES = EnumSet.of(
            ItemField.DEMAND_SCALE,
            ItemField.PRICE_SENSITIVITY,
            ItemField.CURRENT_DEMAND,
            ItemField.CURRENT_STOCK,
            ItemField.PRICE_ELASTICITY,
            ItemField.DEMAND_SD,
            ItemField.DEMAND_CURVE,
            ItemField.OBSERVED_MIN_PRICE,
            ItemField.OBSERVED_MAX_PRICE,
            ItemField.OBSERVED_MAX_STOCK);

    static final List<ItemField> FIELDS = Arrays.stream(ItemField.values())
            .filter(field -> !FROM_SALES.contains(field))
            .toList();

    public static final Vocabulary VOCABULARY = new Vocabulary(Stream.of(
                    FIELDS.stream().map(ProductColumns::term),
                    OPTIONS.stream().map(name -> Term.of(name, Kind.TEXT)),
                    Stream.of(
                            Term.of(STOCK_ON_HAND, Kind.UNITS)
                                    .orElse(names("on hand,quantity on hand,qty on hand,current stock,stock,"
                                            + "stock level,stock quantity,stock qty,in stock,inventory,"
                                            + "inventory quantity,qty available,quantity,qty")),
                            Term.of(ON_ORDER, Kind.UNITS)
                                    .orElse(names("quantity on order,qty on order,incoming,incoming quantity")),
                            Term.of(STATUS, Kind.TEXT),
                            Term.of(ACTIVE, Kind.TEXT).orElse(names("is active,enabled")),
                            Term.of(DISABLED, Kind.TEXT).orElse(names("archived,discontinued")),
                            Term.of(COMPARE_AT, Kind.MONEY),
                            Term.of(LAST_COST, Kind.MONEY),
                            Term.of(HANDLE, Kind.TEXT),
                            Term.of(PARENT, Kind.TEXT),
                            Term.of(STANDARD_CATEGORY, Kind.TEXT),
                            Term.of(ID, Kind.TEXT)))
            .flatMap(terms -> terms)
            .toList());

    private ProductColumns() {}

    /** In a product list "Price" is today's, so a fixed one must say that it is. */
    static String nameOf(ItemField field) {
        return field == ItemField.PRICE ? "fixed_price" : field.key();
    }

    private static Term term(ItemField field) {
        Term term = FieldNames.term(field);
        List<String> more = switch (field) {
            case CURRENT_PRICE ->
                names("regular price,list price,price,sales price,sell price,unit price,sale price,rrp");
            case UNIT_COST -> names("cost per item,cost of goods,standard price,standard cost,average cost");
            case CATEGORY -> names("categories,category name,family");
            case TAX_RATE -> names("vat,gst,tax");
            case LEAD_TIME -> names("supplier lead time,delivery lead time,delivery time");
            case MAX_CYCLE -> names("shelf life");
            case MIN_ORDER -> names("minimum order qty");
            default -> List.of();
        };
        return switch (field) {
            case SKU -> SalesColumns.sku();
            case PRICE -> Term.of(nameOf(field), Kind.MONEY);
            default ->
                term.orElse(
                        Stream.concat(term.fallbacks().stream(), more.stream()).toList());
        };
    }
}

package dev.roime.formats.internal.item;

import dev.roime.application.catalog.ItemField;
import dev.roime.formats.internal.table.Term;
import dev.roime.formats.internal.table.Vocabulary;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The other names under which people know an item's fields. Case, spaces and punctuation never matter. */
public final class FieldNames {
    private FieldNames() {}

    /** The field that has this key, symbol or alias. */
    public static Optional<ItemField> find(String name) {
        return ItemField.withKey(name)
                .or(() -> Names.VOCABULARY.find(name).flatMap(term -> ItemField.withKey(term.name())));
    }

    /** " Did you mean max_stock?" for an unknown name, to append to a sentence, or the empty string. */
    public static String hint(String name) {
        return Names.VOCABULARY
                .closest(name)
                .map(key -> " Did you mean " + key + "?")
                .orElse("");
    }

    /** The paper's symbol, where the field has one. */
    public static Optional<String> symbol(ItemField field) {
        return Optional.ofNullable(
                switch (field) {
                    case UNIT_COST -> "c";
                    case ORDER_COST -> "K";
                    case HOLDING_COST -> "h";
                    case DEMAND_SCALE -> "lambda";
                    case PRICE_SENSITIVITY -> "alpha";
                    case STOCK_ELASTICITY -> "beta";
                    default -> null;
                });
    }

    /** Every other name of the field, its symbol first. */
    public static List<String> aliases(ItemField field) {
        return Stream.concat(synonyms(field).stream(), fallbacks(field).stream())
                .toList();
    }

    /** The field as a column of a file. */
    public static Term term(ItemField field) {
        return new Term(field.key(), field.kind(), field.timing(), synonyms(field), fallbacks(field));
    }

    private static List<String> synonyms(ItemField field) {
        String names = switch (field) {
            case SKU ->
                "sku code,sku id,item id,item code,item no,item number,product id,product code,article number,part number";
            case PERIOD -> "time unit";
            case UNIT_COST -> "cost,cost price,purchase cost,purchase price,buy price,buying price,item cost";
            case ORDER_COST -> "ordering cost,cost per order,order cost per order,setup cost,fixed order cost";
            case HOLDING_COST -> "carrying cost,storage cost";
            case HOLDING_RATE -> "carrying rate,holding cost rate,carrying cost rate";
            case DEMAND_SCALE -> "λ";
            case PRICE_SENSITIVITY -> "α";
            case STOCK_ELASTICITY -> "β";
            case CURRENT_PRICE -> "selling price,retail price,shelf price";
            case CURRENT_DEMAND -> "demand,units sold";
            case CURRENT_STOCK -> "average stock,usual stock";
            case PRICE_ELASTICITY -> "elasticity";
            case PRICE -> "fixed price";
            case MIN_PRICE -> "minimum price,price floor";
            case MAX_PRICE -> "maximum price,price cap,price ceiling";
            case MAX_PRICE_CHANGE -> "maximum price change";
            case MIN_MARGIN -> "minimum margin";
            case MAX_STOCK -> "maximum stock,shelf capacity";
            case MIN_STOCK -> "minimum stock,safety stock";
            case MIN_ORDER -> "moq,minimum order,min order qty,min order quantity,minimum order quantity";
            case PACK_SIZE -> "case pack,case size,order multiple";
            case MAX_CYCLE -> "maximum cycle";
            case MAX_EXPENSE -> "maximum expense";
            case DECAY_RATE -> "spoilage rate";
            case DISCOUNTS -> "price breaks,quantity discounts";
            case DIVERSION -> "diversion ratio";
            case MUST_STOCK -> "always stock";
            case MIN_AVAILABILITY -> "minimum availability";
            default -> "";
        };
        return Stream.concat(symbol(field).stream(), Arrays.stream(names.split(",", -1)))
                .filter(name -> !name.isEmpty())
                .toList();
    }

    /** Names that files also use for other things, or beside a better one. */
    private static List<String> fallbacks(ItemField field) {
        return switch (field) {
            case SKU ->
                List.of(
                        "item",
                        "article",
                        "code",
                        "id",
                        "ean",
                        "upc",
                        "barcode",
                        "product",
                        "item name",
                        "product name",
                        "name");
            case CURRENT_STOCK -> List.of("stock", "on hand", "stock on hand");
            case NAME -> List.of("product name", "item name", "product", "title", "description");
            case CATEGORY ->
                List.of(
                        "product category",
                        "item category",
                        "product group",
                        "item group",
                        "product type",
                        "department");
            case SUPPLIER -> List.of("supplier name", "vendor", "vendor name");
            case LOCATION -> List.of("store", "branch");
            case TAX_RATE -> List.of("vat rate", "gst rate", "sales tax rate");
            default -> List.of();
        };
    }

    /** Built on first use, which a command with plain flags never makes. */
    private static final class Names {
        static final Vocabulary VOCABULARY = new Vocabulary(
                Arrays.stream(ItemField.values()).map(FieldNames::term).toList());

        private Names() {}
    }
}

package dev.roime.formats.export;

import dev.roime.application.RoimeException;
import dev.roime.application.export.Product;
import dev.roime.application.export.ProductTable;
import dev.roime.formats.internal.text.FormulaGuard;
import dev.roime.formats.text.Spelling;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the columns of a product export by their headings, in any case and spacing. Earlier headings are better. */
final class Columns {
    static final List<String> SKU = List.of(
            "Variant SKU",
            "SKU",
            "Internal Reference",
            "default_code",
            "Item Code",
            "Code",
            "Product Code",
            "Stock Code",
            "Item Number",
            "Article Number",
            "Product ID",
            "Item ID");
    static final List<String> PRICE = List.of(
            "Variant Price",
            "Regular price",
            "current_price",
            "List Price",
            "Sales Price",
            "Price",
            "Selling Price",
            "Retail Price",
            "Unit Price",
            "Rate",
            "Price List Rate",
            "Standard Selling Rate",
            "standard_rate");
    static final List<String> NAME = List.of("Name", "Item Name", "Title", "Product Name", "Product", "Item");
    static final List<String> UNIT = List.of(
            "UOM",
            "Default UOM/Name",
            "Default UOM/Symbol",
            "Default UOM",
            "Unit of Measure",
            "uom_id",
            "Default Unit of Measure",
            "stock_uom",
            "Unit");

    private static final Pattern PLAIN_NUMBER = Pattern.compile("\\d{1,30}(\\.\\d{1,30})?");

    private final ProductTable table;
    private final List<String> letters;
    private final Column sku;
    private final Column name;
    private final Column price;
    private final Column unit;

    /** A column, or if its index is negative one that is missing, whose cells are all empty. */
    record Column(ProductTable table, int index) {
        boolean exists() {
            return index >= 0;
        }

        String heading() {
            return table.headings().get(index);
        }

        String at(int row) {
            return exists() ? table.rows().get(row).get(index) : "";
        }

        Optional<BigDecimal> amountAt(int row) {
            return Optional.of(at(row)).filter(PLAIN_NUMBER.asMatchPredicate()).map(BigDecimal::new);
        }
    }

    Columns(ProductTable table) {
        this.table = table;
        letters = table.headings().stream().map(Spelling::letters).toList();
        sku = find(SKU);
        name = find(NAME);
        price = find(PRICE);
        unit = find(UNIT);
    }

    Column find(String... headings) {
        return find(List.of(headings));
    }

    Column find(List<String> headings) {
        return new Column(
                table,
                headings.stream()
                        .mapToInt(heading -> letters.indexOf(Spelling.letters(heading)))
                        .filter(index -> index >= 0)
                        .findFirst()
                        .orElse(-1));
    }

    /** Refuses an export without the column. The reason follows "which". */
    Column require(String reason, List<String> headings) {
        Column column = find(headings);
        if (!column.exists()) {
            throw RoimeException.invalidInput("The product export has no column " + Spelling.quote(headings.get(0))
                    + ", which " + reason + ". Export the products again with it.");
        }
        return column;
    }

    Column requireSku() {
        return sku.exists() ? sku : require("tells the products apart", List.of("SKU"));
    }

    Column price() {
        return price;
    }

    IntStream rows() {
        return IntStream.range(0, table.rows().size());
    }

    /** What every system's export says of the product in a row. */
    Product.Builder product(int row) {
        Product.Builder product =
                Product.inRow(row, sku(row)).name(name.at(row)).unit(unit.at(row));
        price.amountAt(row).ifPresent(product::price);
        return product;
    }

    /** Exporters guard against formulas too, and the apostrophe is no part of the SKU. */
    String sku(int row) {
        return FormulaGuard.remove(sku.at(row));
    }

    String name(int row) {
        return name.at(row);
    }
}

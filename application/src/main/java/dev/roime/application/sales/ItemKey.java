package dev.roime.application.sales;

/**
 * What names an item in a history.
 *
 * @param sku its name in results, such as {@code 7/Leeds}
 * @param product what the same goods are called in every store, and in the product list
 * @param store empty where stores are not told apart
 */
public record ItemKey(String sku, String product, String store) {
    /** For a shop whose stores are not told apart. */
    public static ItemKey of(String sku) {
        return new ItemKey(sku, sku, "");
    }
}

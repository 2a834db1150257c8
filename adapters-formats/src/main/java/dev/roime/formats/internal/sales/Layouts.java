package dev.roime.formats.internal.sales;

import static dev.roime.formats.internal.sales.ProductColumns.ACTIVE;
import static dev.roime.formats.internal.sales.ProductColumns.COMPARE_AT;
import static dev.roime.formats.internal.sales.ProductColumns.HANDLE;
import static dev.roime.formats.internal.sales.ProductColumns.ID;
import static dev.roime.formats.internal.sales.ProductColumns.OPTIONS;
import static dev.roime.formats.internal.sales.ProductColumns.STOCK_ON_HAND;
import static dev.roime.formats.internal.sales.SalesColumns.CANCELLED;
import static dev.roime.formats.internal.sales.SalesColumns.CATEGORY;
import static dev.roime.formats.internal.sales.SalesColumns.DATE;
import static dev.roime.formats.internal.sales.SalesColumns.DISCOUNT;
import static dev.roime.formats.internal.sales.SalesColumns.DISCOUNT_RATE;
import static dev.roime.formats.internal.sales.SalesColumns.GROSS_REVENUE;
import static dev.roime.formats.internal.sales.SalesColumns.NAME;
import static dev.roime.formats.internal.sales.SalesColumns.ORDER;
import static dev.roime.formats.internal.sales.SalesColumns.ORDER_DISCOUNT;
import static dev.roime.formats.internal.sales.SalesColumns.PRICE;
import static dev.roime.formats.internal.sales.SalesColumns.REGULAR_PRICE;
import static dev.roime.formats.internal.sales.SalesColumns.REVENUE;
import static dev.roime.formats.internal.sales.SalesColumns.SKU;
import static dev.roime.formats.internal.sales.SalesColumns.STATUS;
import static dev.roime.formats.internal.sales.SalesColumns.UNITS;
import static dev.roime.formats.internal.sales.SalesColumns.UNIT_COST;
import static dev.roime.formats.internal.sales.SalesColumns.VARIANT;

import java.util.List;

/** The exports of shop systems. The first that matches a file is taken. Each of the sales layouts holds order lines. */
final class Layouts {
    private static final String LIST_PRICE = "current_price";
    private static final String SUPPLIER = "supplier";
    private static final String WOOCOMMERCE_LINES =
            " Export the orders with a row for each line, as an order export plugin does.";

    static final List<Layout> SALES = List.of(
            new Layout("Shopify orders")
                    .has("Lineitem quantity")
                    .column(ORDER, "Name")
                    .column(STATUS, "Financial Status")
                    .column(CANCELLED, "Cancelled at")
                    .column(DATE, "Created at")
                    .column(SKU, "Lineitem sku")
                    .column(NAME, "Lineitem name")
                    .column(UNITS, "Lineitem quantity")
                    .column(PRICE, "Lineitem price")
                    .column(REGULAR_PRICE, "Lineitem compare at price")
                    .column(DISCOUNT, "Lineitem discount")
                    .column(ORDER_DISCOUNT, "Discount Amount")
                    .ignores("Id", "Subtotal", "Total"),
            new Layout("Square item details")
                    .has("Price Point Name", "Event Type")
                    .has("Gross Sales", "Net Sales")
                    .has("Item")
                    .column(NAME, "Item")
                    .column(VARIANT, "Price Point Name"),
            new Layout("Tryton sale lines")
                    .has("Sale/Sale Date")
                    .column(DATE, "Sale/Sale Date")
                    .column(SKU, "Product/Code", "Product/Record Name", "product/rec_name")
                    .column(NAME, "Product/Name")
                    .column(STATUS, "Sale/State", "Sale State")
                    .ignores("ID"),
            new Layout("Odoo order lines")
                    .has(
                            "Order Reference/Order Date",
                            "Order Lines/Product",
                            "Product/Internal Reference",
                            "Product Variant",
                            "Qty Ordered",
                            "Product Quantity",
                            "Untaxed Total",
                            "Order Reference",
                            "Order Ref/Date",
                            "Discount (%)")
                    .has("Order Date", "Order Reference/Order Date", "Order Ref/Date")
                    .lacks("SKU")
                    .has("Product", "Product Variant", "Product/Internal Reference", "Order Lines/Product")
                    .column(DATE, "Order Date", "Order Reference/Order Date", "Order Ref/Date")
                    .column(SKU, "Product/Internal Reference", "Product Variant", "Order Lines/Product", "Product")
                    .column(UNITS, "Qty Ordered", "Product Quantity", "Order Lines/Quantity", "Quantity")
                    .column(PRICE, "Order Lines/Unit Price", "Unit Price")
                    .column(DISCOUNT_RATE, "Order Lines/Discount (%)", "Discount (%)", "Discount %", "Disc.%")
                    .column(REVENUE, "Order Lines/Subtotal", "Untaxed Total", "Subtotal w/o Tax", "Subtotal")
                    .column(STATUS, "Order Status", "Order Reference/Status", "Status")
                    .status("sent", "quotation")
                    .ignores("ID"),
            new Layout("an ERPNext sales register")
                    .has("Item Code")
                    .has("Posting Date")
                    .has("Stock Qty")
                    .column(DATE, "Posting Date")
                    .column(UNITS, "Stock Qty")
                    .column(PRICE, "Rate")
                    .column(REVENUE, "Amount"),
            new Layout("WooCommerce orders")
                    .has("Order Number")
                    .has("Item Cost")
                    .has("Item #", "Quantity (- Refund)")
                    .column(UNITS, "Quantity (- Refund)", "Quantity")
                    // What the customer paid, despite its name.
                    .column(PRICE, "Item Cost")
                    .ignores("Item #", "Discount Amount"),
            new Layout("an Amazon order report")
                    .has("amazon-order-id")
                    .has("item-price")
                    .column(ORDER, "amazon-order-id")
                    .column(DATE, "purchase-date")
                    .column(STATUS, "item-status", "order-status")
                    .column(UNITS, "quantity", "quantity-purchased")
                    // For the whole line, despite its name.
                    .column(GROSS_REVENUE, "item-price")
                    .column(DISCOUNT, "item-promotion-discount"),
            new Layout("WooCommerce's report of products")
                    .has("Product title")
                    .has("Items sold")
                    .has("Orders")
                    .refused("It has no dates." + WOOCOMMERCE_LINES),
            new Layout("WooCommerce's report of orders")
                    .has("Product(s)")
                    .has("Items sold")
                    .refused("It has no prices of lines." + WOOCOMMERCE_LINES));

    static final List<Layout> PRODUCTS = List.of(
            new Layout("Shopify products")
                    .has("Handle", "URL handle")
                    .has("Title")
                    .column(HANDLE, "Handle", "URL handle")
                    .column(NAME, "Title")
                    .column(SKU, "Variant SKU", "SKU")
                    .column(CATEGORY, "Type")
                    .column(ProductColumns.STANDARD_CATEGORY, "Product Category")
                    .column(OPTIONS.get(0), "Option1 Value")
                    .column(OPTIONS.get(1), "Option2 Value")
                    .column(OPTIONS.get(2), "Option3 Value")
                    .column(LIST_PRICE, "Variant Price", "Price")
                    .column(COMPARE_AT, "Variant Compare At Price", "Compare-at price")
                    .column(STOCK_ON_HAND, "Variant Inventory Qty", "Inventory quantity"),
            new Layout("WooCommerce products")
                    .has("Regular price")
                    .has("In stock?", "Published", "Type")
                    .has("ID")
                    .column(ID, "ID")
                    .column(LIST_PRICE, "Regular price")
                    .column(ACTIVE, "Published")
                    .ignores("In stock?", "Sale price"),
            new Layout("a Square item library")
                    .has("Token")
                    .has("Item Name")
                    .column(NAME, "Item Name")
                    .column(OPTIONS.get(0), "Variation Name")
                    .column(CATEGORY, "Reporting Category", "Category", "Categories")
                    .column(UNIT_COST, "Default Unit Cost")
                    .column(SUPPLIER, "Default Vendor Name")
                    .stockByLocation("Current Quantity"),
            new Layout("Odoo products")
                    .has("Internal Reference", "default_code")
                    .has("Sales Price", "list_price", "lst_price")
                    .column(LIST_PRICE, "Sales Price", "lst_price", "list_price")
                    .column(CATEGORY, "Product Category", "categ_id")
                    .column("lead_time", "Vendors/Delivery Lead Time", "Vendors/Lead Time", "seller_ids/delay")
                    .ignores("ID"),
            new Layout("ERPNext items")
                    .has("Item Code", "ID")
                    .has("Standard Selling Rate", "Valuation Rate", "Default Unit of Measure")
                    .column(SKU, "Item Code", "ID")
                    .column(LIST_PRICE, "Standard Selling Rate")
                    .column(UNIT_COST, "Valuation Rate")
                    .column(ProductColumns.LAST_COST, "Last Purchase Rate"),
            new Layout("Tryton products")
                    .has("Product Template/ID", "template/id", "Default UOM/Name")
                    .column(SKU, "Code")
                    .ignores("ID"));

    private Layouts() {}
}

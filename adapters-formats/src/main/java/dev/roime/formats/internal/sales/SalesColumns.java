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
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The columns of a sales file, and the names that they go by in any system. One system's own are in {@link Layouts}. */
public final class SalesColumns {
    public static final String SKU = "sku";
    public static final String DATE = "date";
    public static final String YEAR = "year";
    public static final String PRICE = "price";
    public static final String UNITS = "units";
    public static final String UNUSUAL_UNITS = "unusual_units";
    public static final String REGULAR_PRICE = "regular_price";
    public static final String PROMOTION = "promotion";
    public static final String EXPOSURE = "exposure";
    public static final String STOCK = "stock";
    public static final String STOCK_OUT = "stock_out";
    public static final String UNIT_COST = "unit_cost";
    public static final String NAME = "name";
    public static final String CATEGORY = "category";
    public static final String STORE = "store";
    public static final String NOTICES = "notices";
    public static final String MESSAGE = "message";

    static final String VARIANT = "variant";
    static final String REVENUE = "revenue";
    static final String GROSS_REVENUE = "gross_revenue";
    static final String LINE_COST = "line_cost";
    static final String DISCOUNT = "discount";
    static final String DISCOUNT_RATE = "discount_rate";
    public static final String ORDER = "order";
    static final String ORDER_DISCOUNT = "order_discount";
    static final String STATUS = "status";
    static final String CANCELLED = "cancelled";
    static final String LINE_TYPE = "line_type";
    static final String CURRENCY = "currency";

    /** Marks a control in a history that is passed on, where its own name would clash with one of these. */
    public static final String CONTROL_PREFIX = "control:";

    /** Only a history that Roime wrote has these. */
    static final List<String> OF_ROIME = List.of(UNUSUAL_UNITS, EXPOSURE, NOTICES, MESSAGE);

    /** Marketing and the calendar, which move sales whether or not the user thinks of naming them. */
    private static final Set<String> EVENTS = Set.of(
            "feat",
            "feature",
            "featured",
            "disp",
            "display",
            "ondisplay",
            "endcap",
            "ad",
            "advert",
            "advertised",
            "flyer",
            "leaflet",
            "mailer",
            "campaign",
            "newsletter",
            "holiday",
            "isholiday",
            "holidayflag",
            "publicholiday",
            "bankholiday",
            "stateholiday",
            "schoolholiday");

    private static final List<String> OPENING = List.of("opening stock", "opening inventory", "beginning inventory");
    private static final List<String> CLOSING = List.of("closing stock", "closing inventory", "ending inventory");

    public static final Vocabulary VOCABULARY = new Vocabulary(List.of(
            sku(),
            Term.of(DATE, Kind.TEXT)
                    .orElse(names("sales date,sale date,transaction date,order date,invoice date,posting date,"
                            + "business date,order date time,created at,sold at,week start,week starting,"
                            + "week commencing,week end,week ending,period start,period end,timestamp,datetime,"
                            + "week,week no,week number,month,day,period")),
            Term.of(PRICE, Kind.MONEY, "unit price", "selling price", "sell price", "sales price")
                    .orElse(names("average price,avg price,net price,sale price,shelf price,retail price,item price,"
                            + "price each,price paid")),
            // "Sales" is often revenue, so it yields to any column that plainly counts.
            Term.of(UNITS, Kind.UNITS, "units sold", "quantity sold", "qty sold", "sold", "unit sales", "sales units")
                    .orElse(names("sales quantity,sales qty,quantity,qty,quantity ordered,order quantity,order qty,"
                            + "net quantity,items sold,net items sold,sales volume,volume,demand,sales")),
            Term.of(STOCK, Kind.UNITS, "stock level", "inventory", "inventory level", "on hand", "stock on hand")
                    .orElse(Stream.concat(OPENING.stream(), CLOSING.stream()).toList()),
            FieldNames.term(ItemField.UNIT_COST),
            Term.of(YEAR, Kind.TEXT),
            Term.of(REVENUE, Kind.MONEY)
                    .orElse(names("net sales,net revenue,net amount,sales amount,sales value,line total,line amount,"
                            + "turnover,amount,subtotal,total price,total sales,total,sales")),
            Term.of(GROSS_REVENUE, Kind.MONEY).orElse(names("gross sales")),
            Term.of(LINE_COST, Kind.MONEY).orElse(names("cost of goods sold,cost of sales")),
            Term.of(DISCOUNT, Kind.MONEY).orElse(names("discount amount,line discount,discounts")),
            Term.of(DISCOUNT_RATE, Kind.SHARE).orElse(names("discount percent,discount percentage,discount pct")),
            Term.of(ORDER_DISCOUNT, Kind.MONEY),
            Term.of(REGULAR_PRICE, Kind.MONEY)
                    .orElse(names("compare at price,list price,original price,full price,base price,was price")),
            Term.of(PROMOTION, Kind.NUMBER)
                    .orElse(names("promo,on promotion,on promo,is promo,is promotion,promo flag,promotion flag,"
                            + "promoted,on offer,deal")),
            Term.of(STOCK_OUT, Kind.NUMBER)
                    .orElse(names("out of stock,is stockout,stockout flag,oos,sold out,stockout hours,"
                            + "out of stock hours,hours out of stock,oos hours,stockout days,days out of stock")),
            Term.of(UNUSUAL_UNITS, Kind.UNITS),
            Term.of(EXPOSURE, Kind.NUMBER),
            Term.of(ORDER, Kind.TEXT)
                    .orElse(names("order id,order no,order number,order name,order reference,invoice no,invoice,"
                            + "invoice id,invoice number,transaction id,transaction,transaction no,receipt,receipt no,"
                            + "receipt id,receipt number,sale id,ticket")),
            Term.of(STATUS, Kind.TEXT).orElse(names("order status,financial status,payment status,order state")),
            Term.of(CANCELLED, Kind.TEXT).orElse(names("canceled,is cancelled,is canceled,cancelled at,canceled at")),
            Term.of(LINE_TYPE, Kind.TEXT).orElse(names("event type,transaction type,document type,type")),
            Term.of(CURRENCY, Kind.TEXT).orElse(names("currency code")),
            Term.of(STORE, Kind.TEXT)
                    .orElse(names("store id,store code,store no,store number,store name,location,location id,"
                            + "branch,shop,outlet")),
            Term.of(CATEGORY, Kind.TEXT)
                    .orElse(names("product category,item category,category name,category id,product group,item group,"
                            + "product type,department,family,category 1,cat1")),
            Term.of(NAME, Kind.TEXT).orElse(names("product name,item name,product title,product,item,description")),
            Term.of(VARIANT, Kind.TEXT).orElse(names("variant title,product variant title,variant name")),
            Term.of(NOTICES, Kind.TEXT),
            Term.of(MESSAGE, Kind.TEXT)));

    private SalesColumns() {}

    /** Whether the heading is that of an event, which its cells may mark by any text. */
    public static boolean isEvent(String heading) {
        return EVENTS.contains(Spelling.letters(heading));
    }

    /** What the heading of the stock column says about when it was counted. */
    static Optional<StockTiming> stockTiming(String heading) {
        String letters = Spelling.letters(heading);
        Predicate<String> named = name -> letters.startsWith(Spelling.letters(name));
        if (OPENING.stream().anyMatch(named)) {
            return Optional.of(StockTiming.OPENING);
        }
        return CLOSING.stream().anyMatch(named) ? Optional.of(StockTiming.CLOSING) : Optional.empty();
    }

    /** A catalogue's names for the SKU, with those of shop systems before its vague ones. */
    static Term sku() {
        Term catalogue = FieldNames.term(ItemField.SKU);
        List<String> shops = names(
                "variant sku,product variant sku,product sku,item sku,stock code,internal reference,default code");
        return catalogue.orElse(
                Stream.concat(shops.stream(), catalogue.fallbacks().stream()).toList());
    }

    static List<String> names(String list) {
        return List.of(list.split(",", -1));
    }
}

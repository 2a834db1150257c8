package dev.roime.spark;

import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** A chain's weekly sales, drawn from hashes so that they are the same on any cluster. One category has half the products. */
record MadeUpChain(int products, int stores, int weeks) {
    private static final int PRODUCTS_IN_A_SMALL_CATEGORY = 25;

    long rows() {
        return (long) products * stores * weeks;
    }

    /** By week, as a warehouse would append them. */
    Dataset<Row> sales(SparkSession spark, int partitions) {
        return spark.range(0, rows(), 1, partitions)
                .selectExpr(
                        "id",
                        "id % " + products + " as p",
                        "id div " + products + " % " + stores + " as s",
                        "id div " + products * stores + " as w")
                .selectExpr(
                        "*", usualPrice() + " as usual", "0.85 + 0.3 * " + uniform("p, s div 4, w div 5") + " as ratio")
                .selectExpr(
                        "concat('P', p) as sku",
                        "concat('Store ', s) as store",
                        "date_add(date '2024-01-01', cast(7 * w as int)) as date",
                        "round(usual * ratio, 2) as price",
                        "cast(round((20 + 60 * " + uniform("p, 1") + ") * (0.5 + " + uniform("s, 2")
                                + ") * pow(ratio, -1.5 - 2 * " + uniform("p, 3")
                                + ") * (1 + 0.2 * sin(w / 8.3)) * (0.7 + 0.6 * " + uniform("id, 4")
                                + ")) as int) as units");
    }

    Dataset<Row> productList(SparkSession spark) {
        return spark.range(0, products, 1, 1)
                .selectExpr("id as p")
                .selectExpr(
                        "concat('P', p) as sku",
                        "if(p % 2 = 0, 'Large', concat('Small ', p div " + 2 * PRODUCTS_IN_A_SMALL_CATEGORY
                                + ")) as category",
                        "round(0.55 * " + usualPrice() + ", 2) as unit_cost");
    }

    private static String usualPrice() {
        return "(4 + 20 * " + uniform("p, 0") + ")";
    }

    private static String uniform(String keys) {
        return "(pmod(xxhash64(" + keys + "), 1000000) / 1e6)";
    }
}

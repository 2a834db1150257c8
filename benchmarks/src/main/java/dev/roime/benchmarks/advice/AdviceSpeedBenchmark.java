package dev.roime.benchmarks.advice;

import dev.roime.benchmarks.Race;
import dev.roime.benchmarks.Scratch;
import java.io.IOException;
import java.util.function.Function;

/** Advice for two years of a shop with 400 items, against only reading them. */
public final class AdviceSpeedBenchmark {
    private static final String SALES = "sales";
    private static final String ADVISE = "advise";
    private static final String RANDOM = "advise with a lead time";

    private AdviceSpeedBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        try (Scratch scratch = new Scratch()) {
            MadeUpShop shop = MadeUpShop.of(1, 400, 104, 8, 0.3);
            String orders = shop.writeOrders(scratch.file("orders.csv")).toString();
            String products = "--products=" + shop.writeProducts(scratch.file("products.csv"));
            String csv = "--format=csv";
            Function<String, Double> seconds = new Race()
                    .add(SALES, Race.roime("sales", orders, products, csv))
                    .add(ADVISE, Race.roime("advise", orders, products, csv, "--order-cost=10"))
                    .add(RANDOM, Race.roime("advise", orders, products, csv, "--order-cost=10", "--lead-time=7days"))
                    .run(5);
            Race.report("advise / sales", seconds.apply(ADVISE) / seconds.apply(SALES), "at most 3");
            Race.report("With a lead time / sales", seconds.apply(RANDOM) / seconds.apply(SALES), "none");
        }
    }
}

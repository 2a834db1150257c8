package dev.roime.benchmarks.advice;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.roime.benchmarks.Race;
import dev.roime.benchmarks.Scratch;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** What advice with its default settings really wins in made-up shops of 300 items, four of each kind. */
public final class AdviceBenchmark {
    private static final int ITEMS = 300;
    private static final int SHOPS = 4;

    private record Kind(String name, int weeks, double usualSales, double diversion) {}

    private static final List<Kind> KINDS = List.of(
            new Kind("Two years", 104, 8, 0),
            new Kind("Half a year", 26, 8, 0),
            new Kind("Slow sellers", 104, 1.5, 0),
            new Kind("Close rivals", 104, 8, 0.5));

    private AdviceBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        System.out.println("Shops          Profit gain   Won (least)   Claimed/true   In range");
        try (Scratch scratch = new Scratch()) {
            for (Kind kind : KINDS) {
                measure(kind, scratch);
            }
        }
    }

    private static void measure(Kind kind, Scratch scratch) throws IOException, InterruptedException {
        double gain = 0;
        double won = 0;
        double least = 1;
        double claimed = 0;
        int inRange = 0;
        for (int number = 1; number <= SHOPS; number++) {
            long seed = (long) KINDS.indexOf(kind) * SHOPS + number;
            MadeUpShop shop = MadeUpShop.of(seed, ITEMS, kind.weeks(), kind.usualSales(), kind.diversion());
            JsonNode advice = advise(shop, scratch);
            Score score = Score.of(shop, prices(advice));
            JsonNode claim = advice.required("gain");
            gain += score.gain() / score.today() / SHOPS;
            won += score.won() / SHOPS;
            least = Math.min(least, score.won());
            claimed += claim.required("expected").doubleValue() / score.gain() / SHOPS;
            boolean holds = claim.required("low").doubleValue() <= score.gain()
                    && score.gain() <= claim.required("high").doubleValue();
            inRange += holds ? 1 : 0;
        }
        System.out.printf(
                Locale.ROOT,
                "%-14s %10.1f%% %6.2f (%.2f) %14.2f %5d of %d%n",
                kind.name(),
                100 * gain,
                won,
                least,
                claimed,
                inRange,
                SHOPS);
    }

    private static JsonNode advise(MadeUpShop shop, Scratch scratch) throws IOException, InterruptedException {
        Path advice = scratch.file("advice.json");
        Race.seconds(Race.roime(
                "advise",
                shop.writeOrders(scratch.file("orders.csv")).toString(),
                "--products=" + shop.writeProducts(scratch.file("products.csv")),
                "--order-cost=" + Score.ORDER_COST,
                "--output=" + advice));
        return new ObjectMapper().readTree(advice.toFile());
    }

    private static Map<String, Double> prices(JsonNode advice) {
        Map<String, Double> prices = new HashMap<>();
        for (JsonNode row : advice.required("results")) {
            if (row.path("price").isNumber()) {
                prices.put(row.required("sku").asText(), row.path("price").doubleValue());
            }
        }
        return prices;
    }
}

package dev.roime.benchmarks.plan;

import dev.roime.benchmarks.MadeUpCatalog;
import dev.roime.benchmarks.Race;
import dev.roime.benchmarks.Scratch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;

/**
 * Items with a shop's limits against plain ones, for the most profit and under a budget of half of what that spends. The
 * argument is the number of rounds.
 */
public final class LimitedPlanBenchmark {
    private static final String PLAIN = "200,000 plain items";
    private static final String LIMITED = "200,000 limited items";
    private static final String EXTENDED = "5,000 extended items";
    private static final String BUDGET = ", budget";

    private LimitedPlanBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        try (Scratch scratch = new Scratch()) {
            MadeUpCatalog.write(scratch.file("plain.csv"), 200_000);
            LimitedCatalog.limited().write(scratch.file("limited.csv"), 200_000);
            LimitedCatalog.extended().write(scratch.file("extended.csv"), 5000);
            Race race = new Race();
            enter(race, PLAIN, scratch.file("plain.csv"), scratch.file("plan.csv"));
            enter(race, LIMITED, scratch.file("limited.csv"), scratch.file("plan.csv"));
            enter(race, EXTENDED, scratch.file("extended.csv"), scratch.file("plan.csv"));
            Function<String, Double> seconds = race.run(arguments.length > 0 ? Integer.parseInt(arguments[0]) : 5);
            Race.report("limited / plain", seconds.apply(LIMITED) / seconds.apply(PLAIN), "at most 3");
            Race.report("extended / plain", seconds.apply(EXTENDED) / seconds.apply(PLAIN), "at most 1.5");
            for (String name : List.of(LIMITED, EXTENDED)) {
                Race.report(
                        name + " / plain, both under a budget",
                        seconds.apply(name + BUDGET) / seconds.apply(PLAIN + BUDGET),
                        "none");
            }
        }
    }

    private static void enter(Race race, String name, Path catalog, Path result)
            throws IOException, InterruptedException {
        ProcessBuilder mostProfit = PlanBenchmark.plan(catalog, "profit", result);
        Race.seconds(mostProfit);
        String budget = String.valueOf(Math.round(expense(result) / 2));
        race.add(name, mostProfit)
                .add(
                        name + BUDGET,
                        Race.roime("plan", catalog.toString(), "--budget", budget, "-o", result.toString()));
    }

    /** The plan's total. No cell before the expense can hold a comma. */
    private static double expense(Path plan) throws IOException {
        List<String> lines = Files.readAllLines(plan);
        int column = List.of(lines.get(0).split(",")).indexOf("expense_rate");
        return lines.stream()
                .filter(line -> line.contains(",optimal,"))
                .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[column]))
                .sum();
    }
}

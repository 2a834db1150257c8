package dev.roime.benchmarks.start;

import dev.roime.benchmarks.Race;
import java.io.IOException;
import java.util.function.Function;

/** One {@code solve}, from the launcher's start to the process's end, against the least that a JVM can do. */
public final class StartBenchmark {
    private static final String JAVA = "java -version";
    private static final String SOLVE = "solve";
    private static final String CALL = "solve --unit-cost 20 --order-cost 1000 --holding-cost 15 --demand-scale 6000"
            + " --price-sensitivity 0.1 --stock-elasticity 0.3";

    private StartBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Function<String, Double> seconds = new Race()
                .add(JAVA, Race.java("-version"))
                .add(SOLVE, Race.roime(CALL.split(" ", -1)))
                .run(41);
        Race.report("solve / java -version", seconds.apply(SOLVE) / seconds.apply(JAVA), "at most 8");
    }
}

package dev.roime.benchmarks.server;

import dev.roime.benchmarks.MadeUpCatalog;
import dev.roime.benchmarks.Race;
import dev.roime.benchmarks.Scratch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;

/** A million rows through {@code --server}, with a heap of 256 MB on each side. The plan must be the local one. */
public final class RemotePlanBenchmark {
    private RemotePlanBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        try (Scratch scratch = new Scratch();
                Server server = Server.start(scratch)) {
            Path catalog = scratch.file("catalog.csv");
            Path local = scratch.file("local.csv");
            Path remote = scratch.file("remote.csv");
            MadeUpCatalog.write(catalog, 1_000_000);
            ProcessBuilder client = plan(catalog, remote);
            client.environment().put("ROIME_SERVER", server.url());
            Function<String, Double> seconds = new Race()
                    .add("plan, locally", plan(catalog, local))
                    .add("plan, on a server", client)
                    .run(7);
            Race.report(
                    "On a server / locally",
                    seconds.apply("plan, on a server") / seconds.apply("plan, locally"),
                    "at most 2");
            if (Files.mismatch(local, remote) >= 0) {
                throw new IllegalStateException("The server's plan differs from the local one.");
            }
            System.out.println("Both plans are the same, byte for byte.");
        }
    }

    private static ProcessBuilder plan(Path catalog, Path result) {
        ProcessBuilder plan = Race.roime("plan", catalog.toString(), "-o", result.toString());
        plan.environment().put("JAVA_OPTS", Server.HEAP);
        return plan;
    }
}

package dev.roime.benchmarks.server;

import dev.roime.benchmarks.Race;
import dev.roime.benchmarks.Scratch;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The request rate of {@code /v1/solve} against that of {@code /v1/version}, a constant answer, at 64 connections. It
 * needs wrk, whose own work is slight; a client in Java would slow both routes alike and flatter the ratio.
 */
public final class RequestBenchmark {
    private static final int WARM_UP_ROUNDS = 4;
    private static final int ROUNDS = 5;
    private static final Pattern RATE = Pattern.compile("Requests/sec:\\s+([\\d.]+)");
    private static final String SOLVE = """
            wrk.method = "POST"
            wrk.headers["Content-Type"] = "application/json"
            wrk.body = [[{"item": {"unit_cost": 20, "order_cost": 1000, "holding_cost": 15,
              "demand_scale": 6000, "price_sensitivity": 0.1, "stock_elasticity": 0.3}}]]
            """;

    private RequestBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        try (Scratch scratch = new Scratch();
                Server server = Server.start(scratch)) {
            Path get = Files.writeString(scratch.file("get.lua"), "");
            Path post = Files.writeString(scratch.file("post.lua"), SOLVE);
            double[] constant = new double[WARM_UP_ROUNDS + ROUNDS];
            double[] solve = new double[constant.length];
            for (int round = 0; round < constant.length; round++) {
                constant[round] = rate(get, server.url() + "/v1/version");
                solve[round] = rate(post, server.url() + "/v1/solve");
            }
            double base = median("/v1/version", constant);
            Race.report("solve / constant answer", median("/v1/solve, both objectives", solve) / base, "at least 0.5");
        }
    }

    /** Requests a second. Any error fails the benchmark. */
    private static double rate(Path script, String url) throws IOException, InterruptedException {
        Process wrk = new ProcessBuilder("wrk", "-t1", "-c64", "-d5s", "--timeout", "10s", "-s", script.toString(), url)
                .redirectErrorStream(true)
                .start();
        String report = new String(wrk.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        Matcher rate = RATE.matcher(report);
        if (wrk.waitFor() != 0 || report.contains("Socket errors") || report.contains("Non-2xx") || !rate.find()) {
            throw new IOException(report);
        }
        return Double.parseDouble(rate.group(1));
    }

    private static double median(String name, double[] rounds) {
        double[] rates = Arrays.stream(rounds).skip(WARM_UP_ROUNDS).sorted().toArray();
        System.out.printf(
                Locale.ROOT,
                "%-52s %9.0f a second (%.0f to %.0f)%n",
                name,
                rates[ROUNDS / 2],
                rates[0],
                rates[ROUNDS - 1]);
        return rates[ROUNDS / 2];
    }
}

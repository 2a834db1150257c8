package dev.roime.benchmarks.server;

import dev.roime.benchmarks.Race;
import dev.roime.benchmarks.Scratch;
import java.io.IOException;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The built product, serving on a free loopback port with a heap of 256 MB. */
record Server(Process process, String url) implements AutoCloseable {
    static final String HEAP = "-Xmx256m";

    private static final Pattern ADDRESS = Pattern.compile("http://\\S+");

    static Server start(Scratch scratch) throws IOException {
        ProcessBuilder serve = Race.roime(
                "serve", "--port", "0", "--store", scratch.file("store.db").toString());
        serve.environment().put("JAVA_OPTS", HEAP);
        Process process = serve.start();
        String greeting = Objects.requireNonNullElse(process.errorReader().readLine(), "");
        Matcher address = ADDRESS.matcher(greeting);
        if (!address.find()) {
            process.destroy();
            throw new IOException("The server did not start: " + greeting);
        }
        return new Server(process, address.group());
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}

package dev.roime.bootstrap;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Starts the packaged product as a process, for the tests that run after packaging. */
public final class Product {
    /** The project's folder. Tests run in the folder of their module. */
    public static final Path ROOT = Path.of("").toAbsolutePath().resolve("..").normalize();

    /** The launcher of the product that Maven has just built. It never builds. */
    public static final Path LAUNCHER = ROOT.resolve("bootstrap/target/roime/bin/roime");

    private static final int TIMEOUT_SECONDS = 180;

    private Product() {}

    /** A call of Roime, ready to start, that no setting of the developer's own can reach. */
    public static ProcessBuilder roime(String... arguments) {
        ProcessBuilder builder = command("sh", LAUNCHER.toString());
        builder.command().addAll(List.of(arguments));
        return builder;
    }

    /** Any command, on the JDK that runs the tests. */
    public static ProcessBuilder command(String... command) {
        ProcessBuilder builder = new ProcessBuilder(command);
        Map<String, String> environment = builder.environment();
        environment.keySet().removeIf(name -> name.startsWith("ROIME_"));
        environment.keySet().removeAll(List.of("JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "COLUMNS"));
        environment.put("JAVA_HOME", System.getProperty("java.home"));
        environment.put(
                "ROIME_STORE", ROOT.resolve("bootstrap/target/scenarios.db").toString());
        return builder;
    }

    /** Starts the process with empty input, and waits for its end. */
    public static Run finish(ProcessBuilder builder) throws IOException, InterruptedException {
        Path out = Files.createTempFile("roime", ".out");
        Path err = Files.createTempFile("roime", ".err");
        Process process =
                builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
        try {
            process.getOutputStream().close();
            if (!process.waitFor(TIMEOUT_SECONDS, TimeUnit.SECONDS)) {
                throw new AssertionError(builder.command() + " did not end: " + Files.readString(err));
            }
            return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
            Files.delete(out);
            Files.delete(err);
        }
    }
}

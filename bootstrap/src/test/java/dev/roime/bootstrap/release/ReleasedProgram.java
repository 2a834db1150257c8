package dev.roime.bootstrap.release;

import dev.roime.bootstrap.Product;
import dev.roime.bootstrap.Run;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The last release, as {@code .ci/check-release} built it. Its commands run in a class loader of their own. */
final class ReleasedProgram implements AutoCloseable {
    /** The system property that names the folder of its jars. */
    static final String FOLDER = "roime.release";

    private final Path jar = Path.of(System.getProperty(FOLDER), "roime.jar");
    private final URLClassLoader loader;
    private final List<Process> servers = new ArrayList<>();

    ReleasedProgram() throws IOException {
        loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, ClassLoader.getPlatformClassLoader());
    }

    Run run(Map<String, String> environment, String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        ClassLoader own = Thread.currentThread().getContextClassLoader();
        Thread.currentThread().setContextClassLoader(loader);
        try {
            Class<?> terminal = loader.loadClass("dev.roime.cli.host.Terminal");
            Method run =
                    loader.loadClass("dev.roime.bootstrap.Main").getDeclaredMethod("run", terminal, String[].class);
            run.setAccessible(true);
            Object streams = terminal.getConstructors()[0].newInstance(
                    InputStream.nullInputStream(), out, err, environment, false);
            int status = (Integer) run.invoke(null, streams, arguments);
            return new Run(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(jar + " is not the release.", e);
        } finally {
            Thread.currentThread().setContextClassLoader(own);
        }
    }

    /** Starts its server, and returns the URL. */
    String serve(Path store) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process server = Product.command(
                        java, "-jar", jar.toString(), "serve", "--port", "0", "--store", store.toString())
                .start();
        servers.add(server);
        return server.errorReader(StandardCharsets.UTF_8).readLine().replaceAll(".*(http\\S+).*", "$1");
    }

    @Override
    public void close() throws IOException {
        servers.forEach(server -> server.destroyForcibly().onExit().join());
        loader.close();
    }
}

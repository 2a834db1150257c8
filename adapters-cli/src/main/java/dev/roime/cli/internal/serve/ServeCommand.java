package dev.roime.cli.internal.serve;

import dev.roime.cli.host.ServerLauncher;
import dev.roime.cli.internal.base.Action;
import dev.roime.cli.internal.base.ExitStatus;
import dev.roime.cli.internal.base.Session;
import dev.roime.domain.InvalidValueException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code roime serve}. */
@Command(
        name = "serve",
        header = "Serve the workbench page and the REST API.",
        description =
                "It runs until it is stopped. Off this computer's loopback address it needs a token in ROIME_TOKEN.",
        footer = {"  roime serve --port 8080"})
public final class ServeCommand implements Action {
    private static final int HIGHEST_PORT = 65_535;

    @Option(names = "--port", paramLabel = "N", description = "The port; 8080 by default, and 0 for any free one")
    private int port = 8080;

    @Option(names = "--host", paramLabel = "HOST", description = "The address to listen on; 127.0.0.1 by default")
    private String host = "127.0.0.1";

    @Override
    public ExitStatus run(Session session) {
        if (port < 0 || port > HIGHEST_PORT) {
            throw InvalidValueException.of("port", port, "from 0 to " + HIGHEST_PORT, "Try 8080.");
        }
        ServerLauncher.Running server = session.port(ServerLauncher.class)
                .start(host, port, session.connection().token());
        session.notice("Roime is serving at " + server.address() + " (Ctrl+C stops it)");
        try {
            server.awaitStop();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return ExitStatus.ANSWERED;
    }
}

package dev.roime.bootstrap;

import dev.roime.cli.host.Connection;
import dev.roime.rest.server.RoimeServer;
import dev.roime.rest.server.ServerSettings;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** A server in this JVM, on a free loopback port, with every use case as the real injector wires it. */
public final class LocalServer implements AutoCloseable {
    private final Wiring wiring;
    private final RoimeServer server;

    public LocalServer(Path store) {
        wiring = new Wiring(new Connection(null, store.toString(), null));
        Map<Class<?>, Object> useCases = new HashMap<>();
        RoimeServer.ports().forEach(port -> useCases.put(port, wiring.get(port)));
        server = RoimeServer.start(useCases, new ServerSettings("127.0.0.1", 0, Optional.empty()));
    }

    public String url() {
        return server.address().toString();
    }

    @Override
    public void close() {
        server.close();
        wiring.close();
    }
}

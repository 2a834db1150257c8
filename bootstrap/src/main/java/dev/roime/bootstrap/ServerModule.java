package dev.roime.bootstrap;

import com.google.inject.AbstractModule;
import com.google.inject.Injector;
import com.google.inject.Provides;
import dev.roime.cli.host.ServerLauncher;
import dev.roime.rest.server.RoimeServer;
import dev.roime.rest.server.ServerSettings;
import java.net.URI;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Puts the local use cases behind the REST server. */
final class ServerModule extends AbstractModule {

    @Provides
    static ServerLauncher launcher(Injector injector) {
        Map<Class<?>, Object> useCases = new HashMap<>();
        RoimeServer.ports().forEach(port -> useCases.put(port, injector.getInstance(port)));
        return (host, port, token) -> {
            RoimeServer server =
                    RoimeServer.start(useCases, new ServerSettings(host, port, Optional.ofNullable(token)));
            // The JVM waits for its hooks, so SIGTERM and Ctrl+C let the running requests finish.
            Runtime.getRuntime().addShutdownHook(new Thread(server::close, "roime-stop"));
            return new Started(server);
        };
    }

    private record Started(RoimeServer server) implements ServerLauncher.Running {
        @Override
        public URI address() {
            return server.address();
        }

        @Override
        public void awaitStop() throws InterruptedException {
            server.awaitStop();
        }
    }
}

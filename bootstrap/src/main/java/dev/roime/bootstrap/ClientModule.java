package dev.roime.bootstrap;

import com.google.inject.AbstractModule;
import dev.roime.rest.client.RoimeClient;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Every use case, on a server. It stands in for all the local modules, and the commands cannot tell. */
final class ClientModule extends AbstractModule implements AutoCloseable {
    private final RoimeClient client;

    ClientModule(String url, @Nullable String token) {
        client = new RoimeClient(url, Optional.ofNullable(token));
    }

    @Override
    protected void configure() {
        RoimeClient.ports().forEach(this::bindRemote);
    }

    @Override
    public void close() {
        client.close();
    }

    private <P> void bindRemote(Class<P> port) {
        bind(port).toInstance(client.port(port));
    }
}

package dev.roime.bootstrap;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.Module;
import dev.roime.cli.host.Connection;
import dev.roime.cli.host.Ports;
import dev.roime.cli.host.ServerLauncher;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The injectors of one run, in layers. A layer is built only when a port is asked for that the earlier ones lack, so a
 * command that needs no database or server loads neither.
 */
final class Wiring implements Ports {
    private final Iterator<Supplier<Module>> layers;
    private final List<AutoCloseable> opened = new ArrayList<>();
    private @Nullable Injector injector;
    private boolean serving;

    Wiring(Connection connection) {
        this.layers = layers(connection).iterator();
    }

    private List<Supplier<Module>> layers(Connection connection) {
        String server = connection.server();
        return server != null
                ? List.of(() -> new ClientModule(server, connection.token()))
                : List.of(
                        PlanningModule::new,
                        () -> new StoreModule(connection.store(), serving),
                        () -> new ServerModule());
    }

    @Override
    public <T> T get(Class<T> port) {
        serving |= port == ServerLauncher.class;
        if (injector == null) {
            injector = Guice.createInjector(new StrictModule(), nextLayer());
        }
        while (injector.getExistingBinding(Key.get(port)) == null && layers.hasNext()) {
            injector = injector.createChildInjector(nextLayer());
        }
        return injector.getInstance(port);
    }

    private Module nextLayer() {
        Module layer = layers.next().get();
        if (layer instanceof AutoCloseable resource) {
            opened.add(resource);
        }
        return layer;
    }

    /** Closes the store and the client, where a layer has opened them. */
    @Override
    public void close() {
        for (AutoCloseable resource : opened) {
            try {
                resource.close();
            } catch (Exception e) {
                throw new IllegalStateException(
                        "Could not close " + resource.getClass().getSimpleName(), e);
            }
        }
    }
}

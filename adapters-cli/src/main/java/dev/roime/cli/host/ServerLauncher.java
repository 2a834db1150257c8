package dev.roime.cli.host;

import java.net.URI;
import org.jspecify.annotations.Nullable;

/** What the {@code serve} command needs of the REST adapter, which it does not know. */
public interface ServerLauncher {
    /**
     * Returns once the server accepts requests.
     *
     * @param port 0 for any free one
     */
    Running start(String host, int port, @Nullable String token);

    /** A server that has started. */
    interface Running {
        URI address();

        /** Returns when the server has stopped, which it does when the process is told to end. */
        void awaitStop() throws InterruptedException;
    }
}

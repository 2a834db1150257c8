package dev.roime.rest.internal.resource;

import dev.roime.rest.internal.call.Transport;
import dev.roime.rest.internal.route.Route;
import java.util.List;

/**
 * A use case over HTTP, for the server and the client alike. Add it to {@link Resources}, and both have it.
 *
 * @param <P> its inbound port
 */
public interface Resource<P> {
    Class<P> port();

    /** The routes that answer with this implementation. */
    List<Route> routes(P useCase);

    /** The implementation that asks a server. */
    P remote(Transport transport);
}

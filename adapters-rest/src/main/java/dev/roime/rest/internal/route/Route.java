package dev.roime.rest.internal.route;

import dev.roime.rest.internal.Endpoint;
import io.javalin.http.HandlerType;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/**
 * A method on a path.
 *
 * @param endpoint what its OpenAPI description is made from; without one, {@code openapi.json} must describe it
 */
public record Route(HandlerType method, String path, Consumer<Exchange> handler, Optional<Endpoint<?, ?>> endpoint) {

    public static Route of(HandlerType method, String path, Consumer<Exchange> handler) {
        return new Route(method, path, handler, Optional.empty());
    }

    public static Route get(String path, Consumer<Exchange> handler) {
        return of(HandlerType.GET, path, handler);
    }

    /** Binds the request, and sends the use case's answer in the format asked for. */
    public static <Q extends Record, A> Route of(Endpoint<Q, A> endpoint, BiFunction<Q, Exchange, A> useCase) {
        return answeringItself(
                endpoint,
                (request, exchange) ->
                        exchange.answer(endpoint.name(), endpoint.answer().report(useCase.apply(request, exchange))));
    }

    /** Binds the request, and leaves the answer to the handler. */
    public static <Q extends Record> Route answeringItself(Endpoint<Q, ?> endpoint, BiConsumer<Q, Exchange> handler) {
        return new Route(
                HandlerType.POST,
                endpoint.path(),
                exchange -> handler.accept(exchange.receive(endpoint), exchange),
                Optional.of(endpoint));
    }
}

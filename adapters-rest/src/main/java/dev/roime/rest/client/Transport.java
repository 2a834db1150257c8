package dev.roime.rest.client;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import dev.roime.application.RoimeException;
import dev.roime.domain.InvalidValueException;
import dev.roime.formats.internal.json.JsonObject;
import dev.roime.rest.internal.Json;
import dev.roime.rest.internal.Problem;
import dev.roime.rest.internal.ProblemType;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.ConnectException;
import java.net.http.HttpConnectTimeoutException;
import java.net.http.HttpTimeoutException;
import java.nio.channels.UnresolvedAddressException;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import javax.net.ssl.SSLException;

/** Makes calls: repeats what is safe to repeat, and turns every failure into the application's exceptions. */
final class Transport implements AutoCloseable {
    private static final int ATTEMPTS = 3;
    private static final Duration PAUSE = Duration.ofMillis(200);

    private final String base;
    private final Patience patience;
    private final Wire wire;

    Transport(String base, Optional<String> token, Patience patience) {
        this.base = base;
        this.patience = patience;
        wire = new Wire(base, token, patience);
    }

    @FunctionalInterface
    interface Reading<T> {
        T read(InputStream body) throws IOException;
    }

    @FunctionalInterface
    interface Understanding<T> {
        T get() throws IOException;
    }

    /** Reads a whole answer. */
    <T> T fetch(Call call, Function<JsonObject, T> reader) {
        return stream(call, body -> {
            JsonNode json = tree(body);
            return understand(() -> reader.apply(new JsonObject("answer", json)));
        });
    }

    /** Reads an answer as it comes. Once reading has begun, nothing is repeated. */
    <T> T stream(Call call, Reading<T> reading) {
        try (InputStream body = succeed(call)) {
            return reading.read(body);
        } catch (JsonProcessingException e) {
            throw failure("sent an answer that is not Roime's JSON. Check the URL.", e);
        } catch (IOException e) {
            throw lost(call, e);
        }
    }

    /** Runs a reader of answers, whose complaints are the server's fault and not the user's. */
    <T> T understand(Understanding<T> reader) throws IOException {
        try {
            return reader.get();
        } catch (IllegalArgumentException e) {
            throw failure("sent an answer that this version of Roime cannot read: " + e.getMessage(), e);
        }
    }

    /** Fails now if the server is out of reach or refuses the token, which would otherwise show after a long upload. */
    void greet() {
        fetch(Call.get("/v1/version"), answer -> answer.text("version"));
    }

    @Override
    public void close() {
        try {
            wire.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private InputStream succeed(Call call) throws IOException {
        Duration waited = Duration.ZERO;
        while (true) {
            Wire.Answer answer = deliver(call);
            if (answer.status() / 100 == 2) {
                return answer.body();
            }
            Problem problem = problem(answer);
            Duration pause = Duration.ofSeconds(answer.retryAfter()
                    .filter(seconds -> seconds.matches("[1-9]\\d{0,5}"))
                    .map(Long::parseLong)
                    .orElse(1L));
            waited = waited.plus(pause);
            if (problem.type() != ProblemType.BUSY || waited.compareTo(patience.busy()) > 0) {
                throw problem.toException();
            }
            sleep(pause);
        }
    }

    private Wire.Answer deliver(Call call) throws IOException {
        for (int attempt = 1; ; attempt++) {
            try {
                return wire.send(call);
            } catch (IOException e) {
                boolean safe = call.repeatable() || causedBy(e, ConnectException.class);
                if (!safe || attempt == ATTEMPTS || causedBy(e, HttpTimeoutException.class)) {
                    throw e;
                }
                sleep(PAUSE.multipliedBy(attempt));
            }
        }
    }

    private Problem problem(Wire.Answer answer) throws IOException {
        try (InputStream body = answer.body()) {
            return Problem.read(new JsonObject("problem", tree(body)));
        } catch (JsonProcessingException | InvalidValueException e) {
            throw failure(
                    "answered with HTTP status " + answer.status()
                            + ", and not as Roime does. Check the URL, and any proxy in between.",
                    e);
        }
    }

    private static JsonNode tree(InputStream body) throws IOException {
        try (JsonParser parser = Json.parser(body)) {
            JsonNode json = Json.value(parser);
            // Reading to the end lets the connection serve the next call.
            parser.nextToken();
            return json;
        }
    }

    private RoimeException lost(Call call, IOException cause) {
        if (causedBy(cause, UnresolvedAddressException.class)) {
            return failure("has a name that is not known. Check the URL.", cause);
        }
        if (causedBy(cause, ConnectException.class) || causedBy(cause, HttpConnectTimeoutException.class)) {
            return failure("cannot be reached. Check the URL, and that roime serve is running there.", cause);
        }
        String fate = call.repeatable()
                ? "Try again."
                : "It may have made the change: look at the history before you try again.";
        if (causedBy(cause, SSLException.class)) {
            return failure(
                    "made no secure connection. Check that it speaks https, with a certificate that Java trusts.",
                    cause);
        }
        return causedBy(cause, HttpTimeoutException.class)
                ? failure("was silent for " + patience.silence().toSeconds() + " seconds. " + fate, cause)
                : failure("broke off before its answer was whole; its log may say why. " + fate, cause);
    }

    private RoimeException failure(String complaint, Exception cause) {
        return new RoimeException(RoimeException.Kind.SERVER_FAILED, "The server at " + base + " " + complaint, cause);
    }

    private static boolean causedBy(Throwable failure, Class<? extends Throwable> type) {
        Throwable cause = failure.getCause();
        return type.isInstance(failure) || (cause != null && causedBy(cause, type));
    }

    private void sleep(Duration pause) {
        try {
            Thread.sleep(pause.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw failure("was not waited for, because the call was interrupted.", e);
        }
    }
}

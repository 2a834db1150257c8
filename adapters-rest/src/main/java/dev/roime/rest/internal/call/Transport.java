package dev.roime.rest.internal.call;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import dev.roime.application.RoimeException;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.catalog.ItemSource;
import dev.roime.domain.InvalidValueException;
import dev.roime.formats.json.Json;
import dev.roime.formats.output.AnswerCodec;
import dev.roime.formats.stream.SizeLimit;
import dev.roime.rest.internal.Endpoint;
import dev.roime.rest.internal.ItemLines;
import dev.roime.rest.internal.Problem;
import dev.roime.rest.internal.ProblemType;
import dev.roime.rest.internal.Spool;
import dev.roime.rest.internal.Version;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.ConnectException;
import java.net.HttpURLConnection;
import java.net.UnknownHostException;
import java.net.http.HttpConnectTimeoutException;
import java.net.http.HttpTimeoutException;
import java.nio.channels.UnresolvedAddressException;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import javax.net.ssl.SSLException;

/** Makes calls: repeats what is safe to repeat, and turns every failure into the application's exceptions. */
public final class Transport implements AutoCloseable {
    private static final int ATTEMPTS = 3;
    private static final Duration PAUSE = Duration.ofMillis(200);

    private final ServerUrl base;
    private final Timeouts timeouts;
    private final HttpSender sender;

    public Transport(ServerUrl base, Optional<String> token, Timeouts timeouts) {
        this.base = base;
        this.timeouts = timeouts;
        sender = new HttpSender(base, token, timeouts);
    }

    @FunctionalInterface
    public interface Reading<T> {
        T read(InputStream body) throws IOException;
    }

    @FunctionalInterface
    public interface Understanding<T> {
        T get() throws IOException;
    }

    /** Reads a whole answer. */
    public <T> T fetch(Call call, Class<T> type) {
        return stream(call, body -> understand(() -> whole(body, type)));
    }

    public <T> T fetch(Call call, AnswerCodec<T> codec) {
        return stream(
                call,
                body -> understand(() -> {
                    T answer = codec.read(body);
                    finish(body);
                    return answer;
                }));
    }

    /** Asks about the item that the request holds. */
    public <Q extends Record, A> A ask(Endpoint<Q, A> endpoint, Q request) {
        return fetch(Requests.ofItem(endpoint.path(), request), endpoint.answer());
    }

    /** Asks about a catalogue. */
    public <Q extends Record, A> A ask(Endpoint<Q, A> endpoint, Q request, ItemSource items) {
        try (Spool sent = upload(out -> ItemLines.write(Requests.options(request), items, out))) {
            return fetch(Call.ask(endpoint.path(), Call.Body.of(ItemLines.MEDIA_TYPE, sent)), endpoint.answer());
        }
    }

    /** Asks about files, each given under the endpoint's name for it by what writes it. */
    public <Q extends Record, A> A ask(Endpoint<Q, A> endpoint, Q request, Map<String, Spool.Content> files) {
        return ask(endpoint, request, files, Map.of());
    }

    /** The same with values for the fields that the files leave empty. */
    public <Q extends Record, A> A ask(
            Endpoint<Q, A> endpoint, Q request, Map<String, Spool.Content> files, Map<ItemField, String> defaults) {
        FileUpload body = new FileUpload(files);
        try (Spool sent = upload(body)) {
            Call call = Call.ask(endpoint.path(), Call.Body.of(body.mediaType(), sent));
            for (Map.Entry<ItemField, String> field : defaults.entrySet()) {
                call = call.withQuery(field.getKey().key(), field.getValue());
            }
            return fetch(Requests.withQuery(call, request), endpoint.answer());
        }
    }

    /**
     * A body too long for memory, which can be sent again if the server is busy. It fails at once if the server is out
     * of reach or refuses the token, which would otherwise show after a long upload.
     */
    public Spool upload(Spool.Content content) {
        version();
        return spool(content);
    }

    public Version version() {
        return fetch(Call.get("/v1/version"), Version.class);
    }

    /** The same as {@link #upload}, for a caller that has just reached the server. */
    public Spool spool(Spool.Content content) {
        try {
            return Spool.of(content, SizeLimit.UPLOAD);
        } catch (IOException e) {
            throw new UncheckedIOException("A spool reports its own failures, and the content has no other stream.", e);
        }
    }

    /** Reads an answer as it comes. Once reading has begun, nothing is repeated. */
    public <T> T stream(Call call, Reading<T> reading) {
        try (InputStream body = succeed(call)) {
            return reading.read(body);
        } catch (JsonProcessingException e) {
            throw failure("sent an answer that is not Roime's JSON. Check the URL.", e);
        } catch (IOException e) {
            throw lost(call, e);
        }
    }

    /** Runs a reader of answers, whose complaints are the server's fault and not the user's. */
    public <T> T understand(Understanding<T> reader) throws IOException {
        try {
            return reader.get();
        } catch (IllegalArgumentException e) {
            throw failure("sent an answer that this version of Roime cannot read: " + e.getMessage(), e);
        }
    }

    @Override
    public void close() {
        try {
            sender.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private InputStream succeed(Call call) throws IOException {
        Duration waited = Duration.ZERO;
        while (true) {
            HttpSender.Answer answer = deliver(call);
            if (answer.status() / 100 == 2) {
                return answer.body();
            }
            Problem problem = problem(call, answer);
            Duration pause = Duration.ofSeconds(answer.retryAfter()
                    .filter(seconds -> seconds.matches("[1-9]\\d{0,5}"))
                    .map(Long::parseLong)
                    .orElse(1L));
            waited = waited.plus(pause);
            if (problem.type() != ProblemType.BUSY || waited.compareTo(timeouts.busy()) > 0) {
                throw problem.toException();
            }
            sleep(pause);
        }
    }

    private HttpSender.Answer deliver(Call call) throws IOException {
        for (int attempt = 1; ; attempt++) {
            try {
                return sender.send(call);
            } catch (IOException e) {
                // The JDK's client has already sent a dropped GET a second time.
                boolean safe =
                        (call.repeatable() && !call.method().equals("GET")) || causedBy(e, ConnectException.class);
                if (!safe || attempt == ATTEMPTS || causedBy(e, HttpTimeoutException.class)) {
                    throw e;
                }
                sleep(PAUSE.multipliedBy(attempt));
            }
        }
    }

    private Problem problem(Call call, HttpSender.Answer answer) throws IOException {
        try (InputStream body = answer.body()) {
            return whole(body, Problem.class);
        } catch (JsonProcessingException | InvalidValueException e) {
            throw failure(
                    "answered with HTTP status " + answer.status() + ", and not as Roime does. "
                            + foreignStatus(call, answer.status()),
                    e);
        }
    }

    /** What it means when something else than Roime answers, which is most often a proxy. */
    private static String foreignStatus(Call call, int status) {
        if (status == HttpURLConnection.HTTP_ENTITY_TOO_LARGE) {
            return "A proxy refuses a body of this size: raise its limit.";
        } else if (status == HttpURLConnection.HTTP_GATEWAY_TIMEOUT) {
            return "A proxy stopped waiting for Roime: raise its read time-out. " + fate(call);
        } else if (status >= HttpURLConnection.HTTP_INTERNAL_ERROR) {
            return "A proxy could not reach Roime, or lost it. " + fate(call);
        }
        return "Check the URL, and any proxy in between.";
    }

    private static String fate(Call call) {
        return call.repeatable()
                ? "Try again."
                : "It may have made the change: look at the history before you try again.";
    }

    private static <T> T whole(InputStream body, Class<T> type) throws IOException {
        try (JsonParser parser = Json.parser(body)) {
            T value = Json.read(parser, type);
            finish(body);
            return value;
        }
    }

    /** Reading to the end lets the connection serve the next call. */
    private static void finish(InputStream body) throws IOException {
        body.transferTo(OutputStream.nullOutputStream());
    }

    private RoimeException lost(Call call, IOException cause) {
        if (causedBy(cause, UnresolvedAddressException.class) || cause instanceof UnknownHostException) {
            return failure("has a name that is not known. Check the URL.", cause);
        }
        if (causedBy(cause, ConnectException.class) || causedBy(cause, HttpConnectTimeoutException.class)) {
            return failure("cannot be reached. Check the URL, and that roime serve is running there.", cause);
        }
        String fate = fate(call);
        if (causedBy(cause, SSLException.class)) {
            return failure(
                    "made no secure connection. Check that it speaks https, with a certificate that Java trusts. A trust store of your own needs its password too.",
                    cause);
        }
        return causedBy(cause, HttpTimeoutException.class)
                ? failure("was silent for " + timeouts.silence().toSeconds() + " seconds. " + fate, cause)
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

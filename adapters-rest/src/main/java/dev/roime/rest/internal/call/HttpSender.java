package dev.roime.rest.internal.call;

import dev.roime.rest.internal.Version;
import io.micronaut.core.io.buffer.ByteArrayBufferFactory;
import io.micronaut.http.ByteBodyHttpResponse;
import io.micronaut.http.HttpMethod;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.MutableHttpRequest;
import io.micronaut.http.body.ByteBodyFactory;
import io.micronaut.http.body.CloseableByteBody;
import io.micronaut.http.body.stream.InputStreamByteBody;
import io.micronaut.http.client.DefaultHttpClientConfiguration;
import io.micronaut.http.client.HttpClientConfiguration;
import io.micronaut.http.client.HttpVersionSelection;
import io.micronaut.http.client.RawHttpClient;
import io.micronaut.http.client.exceptions.HttpClientException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import reactor.core.publisher.Mono;

/** Sends one request over the Micronaut client, and streams both bodies. */
final class HttpSender implements AutoCloseable {
    private static final ByteBodyFactory BODIES = ByteBodyFactory.createDefault(ByteArrayBufferFactory.INSTANCE);

    private final ServerUrl base;
    private final Optional<String> token;
    private final Timeouts timeouts;
    private final RawHttpClient client;
    private final ExecutorService bodyReaders = Executors.newCachedThreadPool(HttpSender::daemon);

    HttpSender(ServerUrl base, Optional<String> token, Timeouts timeouts) {
        this.base = base;
        this.token = token;
        this.timeouts = timeouts;
        HttpClientConfiguration configuration = new DefaultHttpClientConfiguration();
        configuration.setConnectTimeout(timeouts.connect());
        configuration.setReadTimeout(timeouts.silence());
        configuration.setPlaintextMode(HttpVersionSelection.PlaintextMode.HTTP_1);
        // A redirect could take the token to another host.
        configuration.setFollowRedirects(false);
        configuration.setExceptionOnErrorStatus(false);
        client = RawHttpClient.create(base.standIn(), configuration);
    }

    /** An answer whose body has yet to be read, and must be closed. */
    record Answer(int status, Optional<String> retryAfter, InputStream body) {}

    Answer send(Call call) throws IOException {
        MutableHttpRequest<?> request =
                HttpRequest.create(HttpMethod.parse(call.method()), base.resolved() + call.target());
        base.hostHeader().ifPresent(host -> request.header("Host", host));
        request.header("User-Agent", "Roime/" + Version.current().version());
        call.headers().forEach(request::header);
        token.ifPresent(request::bearerAuth);
        call.body().ifPresent(body -> request.contentType(body.mediaType()));
        try {
            ByteBodyHttpResponse<?> response = (ByteBodyHttpResponse<?>)
                    Objects.requireNonNull(Mono.from(client.exchange(request, body(call), Thread.currentThread()))
                            .block());
            return new Answer(
                    response.code(),
                    Optional.ofNullable(response.header("Retry-After")),
                    new AnswerStream(response.byteBody().toByteArrayPublisher(), timeouts.silence()));
        } catch (HttpClientException e) {
            throw new IOException(e);
        }
    }

    @Override
    public void close() throws IOException {
        bodyReaders.shutdownNow();
        client.close();
    }

    /** No body goes as one of unknown length, because Micronaut cannot hand the JDK's client a length of 0. */
    private CloseableByteBody body(Call call) {
        InputStream bytes = call.body().map(body -> body.bytes().get()).orElseGet(InputStream::nullInputStream);
        OptionalLong length = call.body().stream().mapToLong(Call.Body::length).findFirst();
        return InputStreamByteBody.create(bytes, length, bodyReaders, BODIES);
    }

    private static Thread daemon(Runnable task) {
        Thread thread = new Thread(task, "roime-upload");
        thread.setDaemon(true);
        return thread;
    }
}

package dev.roime.rest.internal.call;

import dev.roime.rest.internal.BlockInputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.http.HttpTimeoutException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.reactivestreams.Publisher;
import org.reactivestreams.Subscription;
import reactor.core.publisher.BaseSubscriber;
import reactor.core.publisher.Signal;

/** An answer's body, fetched only as fast as it is read. Unlike Micronaut's own stream, it gives up on a silent server. */
final class AnswerStream extends BlockInputStream {
    /** About 4 MB, so that the network and the reader seldom wait for each other. */
    private static final int PIECES_AHEAD = 256;

    private final BlockingQueue<Signal<byte[]>> arrived = new LinkedBlockingQueue<>();
    private final Receiver receiver = new Receiver();
    private final Duration silence;
    private ByteBuffer piece = ByteBuffer.allocate(0);
    private boolean ended;

    AnswerStream(Publisher<byte[]> body, Duration silence) {
        this.silence = silence;
        body.subscribe(receiver);
    }

    @Override
    protected int readSome(byte[] bytes, int offset, int length) throws IOException {
        while (!piece.hasRemaining() && !ended) {
            advance();
        }
        int count = Math.min(length, piece.remaining());
        piece.get(bytes, offset, count);
        return count == 0 ? -1 : count;
    }

    @Override
    public void close() {
        if (!ended) {
            receiver.cancel();
        }
    }

    private void advance() throws IOException {
        Signal<byte[]> signal = next();
        if (signal.isOnError()) {
            throw new IOException(signal.getThrowable());
        }
        ended = signal.isOnComplete();
        if (!ended) {
            piece = ByteBuffer.wrap(Objects.requireNonNull(signal.get()));
            receiver.request(1);
        }
    }

    private Signal<byte[]> next() throws IOException {
        try {
            Signal<byte[]> signal = arrived.poll(silence.toMillis(), TimeUnit.MILLISECONDS);
            if (signal == null) {
                throw new HttpTimeoutException("The answer stalled.");
            }
            return signal;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        }
    }

    private final class Receiver extends BaseSubscriber<byte[]> {
        @Override
        protected void hookOnSubscribe(Subscription subscription) {
            request(PIECES_AHEAD);
        }

        @Override
        protected void hookOnNext(byte[] bytes) {
            arrived.add(Signal.next(bytes));
        }

        @Override
        protected void hookOnError(Throwable failure) {
            arrived.add(Signal.error(failure));
        }

        @Override
        protected void hookOnComplete() {
            arrived.add(Signal.complete());
        }
    }
}

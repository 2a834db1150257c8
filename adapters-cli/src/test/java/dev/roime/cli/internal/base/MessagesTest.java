package dev.roime.cli.internal.base;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roime.cli.host.Terminal;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.junit.jupiter.api.Test;

class MessagesTest {
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private long nanos;

    @Test
    void showsProgressOnlyOnceARunIsLongAndWipesItBeforeANotice() {
        Messages messages = messages(true);

        messages.finished(1_000);
        nanos = 2_000_000_000;
        messages.finished(2_000);
        messages.finished(3_000);
        messages.say("Done.");

        assertThat(err.toString(StandardCharsets.UTF_8)).isEqualTo("\r2,000 done...\r             \rDone.\n");
    }

    @Test
    void showsNoProgressInALog() {
        Messages messages = messages(false);

        nanos = 2_000_000_000;
        messages.finished(2_000);
        messages.endProgress();

        assertThat(err.size()).isZero();
    }

    private Messages messages(boolean watched) {
        return new Messages(
                new Terminal(InputStream.nullInputStream(), OutputStream.nullOutputStream(), err, Map.of(), watched),
                () -> nanos);
    }
}

package dev.roime.cli.internal.base;

import dev.roime.application.Progress;
import dev.roime.cli.host.Terminal;
import dev.roime.cli.internal.text.Rounded;
import dev.roime.cli.internal.text.Text;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.function.LongSupplier;

/** Standard error: notices, and a line of progress that each notice wipes out. */
public final class Messages implements Progress {
    private static final long QUIET_NANOS = 1_000_000_000;
    private static final long REFRESH_NANOS = 200_000_000;

    private final PrintStream err;
    private final boolean watched;
    private final LongSupplier clock;
    private long nextRefresh;
    private int progressWidth;

    public Messages(Terminal terminal) {
        this(terminal, System::nanoTime);
    }

    Messages(Terminal terminal, LongSupplier clock) {
        this.err = new PrintStream(terminal.err(), true, StandardCharsets.UTF_8);
        this.watched = terminal.watched();
        this.clock = clock;
        this.nextRefresh = clock.getAsLong() + QUIET_NANOS;
    }

    /** Writes one line, which may hold users' text. */
    public synchronized void say(String message) {
        endProgress();
        err.print(Text.harmless(message) + "\n");
    }

    @Override
    public synchronized void finished(long items) {
        if (watched && clock.getAsLong() - nextRefresh >= 0) {
            nextRefresh = clock.getAsLong() + REFRESH_NANOS;
            String line = Rounded.whole(items) + " done...";
            progressWidth = line.length();
            err.print("\r" + line);
        }
    }

    public synchronized void endProgress() {
        if (progressWidth > 0) {
            err.print("\r" + " ".repeat(progressWidth) + "\r");
            progressWidth = 0;
        }
    }
}

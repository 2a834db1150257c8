package dev.roime.cli.internal.base;

import dev.roime.application.Progress;
import dev.roime.cli.host.Connection;
import dev.roime.cli.host.Ports;
import dev.roime.cli.host.Terminal;
import dev.roime.cli.internal.text.Page;
import dev.roime.cli.internal.text.Remedy;
import dev.roime.domain.notice.Notice;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** What one run of a command has to work with. */
public final class Session implements AutoCloseable {
    private final Terminal terminal;
    private final Messages messages;
    private final Connection connection;
    private final Ports ports;
    private final StandardOutput out;

    public Session(Terminal terminal, Messages messages, Connection connection, Ports ports) {
        this.terminal = terminal;
        this.messages = messages;
        this.connection = connection;
        this.ports = ports;
        this.out = new StandardOutput(terminal.out(), messages);
    }

    /** A use case, by its inbound port. What it needs, such as a database, is loaded only now. */
    public <T> T port(Class<T> port) {
        return ports.get(port);
    }

    public Connection connection() {
        return connection;
    }

    public InputStream in() {
        return terminal.in();
    }

    /** Tells the user something on standard error. */
    public void notice(String sentence) {
        messages.say(sentence);
    }

    /** The same, with the flags that would help. */
    public void notice(Notice notice) {
        notice(Remedy.worded(notice));
    }

    /** Shows a count on standard error, if that is a terminal and the run is long. */
    public Progress progress() {
        return messages;
    }

    /** An empty page as wide as the terminal. */
    public Page page() {
        return new Page(terminal.width());
    }

    public void print(Page page) {
        write(null, page::writeTo);
    }

    /**
     * Writes a file, whole or not at all.
     *
     * @param file null or {@code -} for standard output
     */
    public void write(@Nullable String file, Content content) {
        boolean standard = file == null || file.equals("-");
        try {
            if (file != null && !standard) {
                WholeFile.write(Path.of(file), content);
            } else {
                content.writeTo(out);
                out.flush();
            }
        } catch (IOException | InvalidPathException e) {
            throw WholeFile.failure(standard ? "standard output" : String.valueOf(file), e);
        } catch (UncheckedIOException e) {
            throw WholeFile.failure(standard ? "standard output" : String.valueOf(file), e.getCause());
        }
    }

    /** Whether the program that read standard output has gone, as {@code head} does when it has enough. */
    public boolean readerLeft() {
        return out.readerLeft();
    }

    @Override
    public void close() {
        messages.endProgress();
        ports.close();
    }

    /** Something to write. It need not close the stream, and it may. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }
}

package dev.roime.cli.host;

/** The use cases of one run. They may be local or on a server, and a command cannot tell. */
public interface Ports extends AutoCloseable {
    <T> T get(Class<T> port);

    /** Releases whatever the ports have opened. */
    @Override
    void close();
}

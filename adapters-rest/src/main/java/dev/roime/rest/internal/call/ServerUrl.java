package dev.roime.rest.internal.call;

import dev.roime.domain.InvalidValueException;
import java.net.InetAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.util.Optional;

/**
 * Where a server is. Container hosts often have an underscore in their name, which {@link URI} and so the JDK's client
 * refuse, so such a host is called by its address.
 */
public final class ServerUrl {
    private final String text;
    private final URI standIn;

    private ServerUrl(String text, URI standIn) {
        this.text = text;
        this.standIn = standIn;
    }

    /** The refusal does not repeat the URL, which may hold a password. */
    public static ServerUrl parse(String url) {
        String text = url.strip().replaceFirst("/+$", "");
        ServerUrl server = new ServerUrl(
                text,
                plainHttp(text.replace('_', 'x'))
                        .orElseThrow(
                                () -> new InvalidValueException(
                                        "server",
                                        "must be a URL such as http://127.0.0.1:8080, without a user or a query. A token goes in ROIME_TOKEN.")));
        if (server.hasUnderscore() && "https".equalsIgnoreCase(server.standIn.getScheme())) {
            throw new InvalidValueException(
                    "server",
                    "has an underscore in its host name, which no certificate may name. Use another of its names.");
        }
        return server;
    }

    /** What to send to, without a slash at its end. A name is looked up each time, since containers move. */
    String resolved() throws UnknownHostException {
        if (!hasUnderscore()) {
            return text;
        }
        String address = InetAddress.getByName(host()).getHostAddress();
        return text.substring(0, hostStart())
                + (address.contains(":") ? "[" + address + "]" : address)
                + text.substring(hostStart() + host().length());
    }

    /** The Host header, where it is not that of {@link #resolved} and the process lets the JDK's client send one. */
    Optional<String> hostHeader() {
        boolean allowed =
                System.getProperty("jdk.httpclient.allowRestrictedHeaders", "").contains("host");
        return allowed && hasUnderscore()
                ? Optional.of(text.substring(
                        hostStart(), hostStart() + standIn.getRawAuthority().length()))
                : Optional.empty();
    }

    /** A URI with the same scheme, by which a client is chosen. */
    URI standIn() {
        return standIn;
    }

    @Override
    public String toString() {
        return text;
    }

    private boolean hasUnderscore() {
        return host().contains("_");
    }

    private String host() {
        return text.substring(hostStart(), hostStart() + standIn.getHost().length());
    }

    private int hostStart() {
        return standIn.getScheme().length() + "://".length();
    }

    private static Optional<URI> plainHttp(String url) {
        try {
            return Optional.of(new URI(url))
                    .filter(uri ->
                            ("http".equalsIgnoreCase(uri.getScheme()) || "https".equalsIgnoreCase(uri.getScheme()))
                                    && uri.getHost() != null
                                    && uri.getPort() <= 0xFFFF
                                    && uri.getRawUserInfo() == null
                                    && uri.getRawQuery() == null
                                    && uri.getRawFragment() == null);
        } catch (URISyntaxException e) {
            return Optional.empty();
        }
    }
}

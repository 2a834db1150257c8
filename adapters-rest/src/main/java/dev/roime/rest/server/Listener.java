package dev.roime.rest.server;

import dev.roime.application.RoimeException;
import dev.roime.domain.InvalidValueException;
import dev.roime.domain.notice.Notice;
import dev.roime.domain.notice.NoticeCode;
import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.time.Duration;
import org.eclipse.jetty.http.UriCompliance;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;

/** The socket that the server listens on. */
final class Listener {
    /** How long a caller may stay silent, or leave an answer unread. */
    private static final Duration IDLE_TIMEOUT = Duration.ofMinutes(2);

    private static final int BACKLOG = 1024;

    private enum ServerCode implements NoticeCode {
        CANNOT_LISTEN
    }

    /** A scenario's name may hold any text, and no path is ever mapped to a file by its decoded form. */
    private static final UriCompliance ANY_NAME = UriCompliance.DEFAULT.with(
            "ANY_NAME",
            UriCompliance.Violation.AMBIGUOUS_PATH_SEPARATOR,
            UriCompliance.Violation.AMBIGUOUS_PATH_ENCODING,
            UriCompliance.Violation.SUSPICIOUS_PATH_CHARACTERS);

    private final ServerSettings settings;
    private final InetAddress address;

    /** @throws RoimeException if the host is unknown, or other machines could reach it without a token */
    Listener(ServerSettings settings) {
        this.settings = settings;
        address = resolve(settings.host());
        if (!address.isLoopbackAddress() && settings.token().isEmpty()) {
            throw RoimeException.invalidInput(
                    "The host " + settings.host()
                            + " can be reached from other machines, so the server needs a token. Set ROIME_TOKEN, or serve 127.0.0.1.");
        }
    }

    ServerConnector connector(Server server, HttpConfiguration http) {
        http.setUriCompliance(ANY_NAME);
        http.setSendServerVersion(false);
        ServerConnector connector = new ServerConnector(server, new HttpConnectionFactory(http));
        connector.setHost(address.getHostAddress());
        connector.setPort(settings.port());
        connector.setIdleTimeout(IDLE_TIMEOUT.toMillis());
        connector.setAcceptQueueSize(BACKLOG);
        return connector;
    }

    URI address(int port) {
        String host = address.getHostAddress().replaceFirst("%.*", "");
        return URI.create("http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + port);
    }

    RoimeException failure(RuntimeException failure) {
        Throwable cause = failure;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        String reason = String.valueOf(cause.getMessage());
        Notice notice = Notice.about(ServerCode.CANNOT_LISTEN, "host", "port")
                .remedy("port", "0")
                .verbatim(
                        reason.contains("in use")
                                ? "Port " + settings.port() + " on " + settings.host()
                                        + " is already in use. Stop what holds it, or choose another."
                                : "The server cannot listen on " + settings.host() + ":" + settings.port() + ": "
                                        + reason + ". Choose another host or port.");
        return RoimeException.of(RoimeException.Kind.SERVER_FAILED, notice);
    }

    private static InetAddress resolve(String host) {
        try {
            return InetAddress.getAllByName(host)[0];
        } catch (UnknownHostException e) {
            throw new InvalidValueException("host", "is \"" + host + "\", which names no address. Try 127.0.0.1.");
        }
    }
}

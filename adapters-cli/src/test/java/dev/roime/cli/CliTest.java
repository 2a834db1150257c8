package dev.roime.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roime.application.RoimeException;
import dev.roime.application.solve.SolveService;
import dev.roime.cli.host.Connection;
import dev.roime.cli.host.Ports;
import dev.roime.cli.host.Terminal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the command line does around a command: connections, failures and streams. */
class CliTest {
    private static final String SOLVE = "solve --unit-cost 20 --order-cost 1000 --holding-cost 15 --demand-scale 6000"
            + " --price-sensitivity 0.1 --stock-elasticity 0.3";

    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private final List<Connection> connections = new ArrayList<>();
    private OutputStream out = new ByteArrayOutputStream();
    private Map<String, String> environment = Map.of();
    private Supplier<Object> port = SolveService::new;

    @ParameterizedTest
    @CsvSource({
        "INVALID_INPUT, 2",
        "LIMIT_EXCEEDED, 2",
        "NOT_FOUND, 2",
        "STALE_REVISION, 3",
        "STORE_FAILED, 3",
        "SERVER_FAILED, 3",
        "OUTPUT_FAILED, 3"
    })
    void aFailureGivesItsMessageAndStatusHoweverItIsWrapped(RoimeException.Kind kind, int status) {
        port = () -> {
            throw new IllegalStateException("wrapper", new RoimeException(kind, "It went wrong."));
        };

        assertThat(run(SOLVE)).isEqualTo(status);
        assertThat(errors()).isEqualTo("roime: It went wrong.\n");
    }

    @Test
    void runningOutOfMemorySaysHowToGiveMore() {
        port = () -> {
            throw new OutOfMemoryError("Java heap space");
        };

        assertThat(run(SOLVE)).isEqualTo(3);
        assertThat(errors()).contains("JAVA_OPTS=-Xmx").hasLineCount(1);
    }

    @Test
    void aFaultShowsItsStackTraceOnlyOnRequest() {
        port = () -> {
            throw new IllegalStateException("a bug");
        };

        assertThat(run(SOLVE)).isEqualTo(3);
        assertThat(errors()).contains("a bug", "ROIME_DEBUG=1").hasLineCount(1);
        environment = Map.of("ROIME_DEBUG", "1");
        run(SOLVE);
        assertThat(errors()).contains("\tat dev.roime");
    }

    @ParameterizedTest
    @ValueSource(strings = {"table", "csv", "json"})
    void aClosedPipeEndsQuietly(String format) {
        out = failing("Broken pipe");

        assertThat(run(SOLVE + " --format " + format)).isZero();
        assertThat(errors()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"table", "csv", "json"})
    void aFullDiskIsAFailure(String format) {
        out = failing("No space left on device");

        assertThat(run(SOLVE + " --format " + format)).isEqualTo(3);
        assertThat(errors()).contains("No space left on device");
    }

    @Test
    void anOptionWinsOverTheEnvironment() {
        environment = Map.of("ROIME_SERVER", "http://team.invalid", "ROIME_STORE", "env.db", "ROIME_TOKEN", "t");

        run(SOLVE);
        run(SOLVE + " --server http://other.invalid");
        run(SOLVE + " --store mine.db");

        assertThat(connections)
                .containsExactly(
                        new Connection("http://team.invalid", "env.db", "t"),
                        new Connection("http://other.invalid", "env.db", "t"),
                        new Connection(null, "mine.db", "t"));
    }

    @Test
    void aServerNeverRunsOnAnotherServer() {
        environment = Map.of("ROIME_SERVER", "http://team.invalid");

        run("serve --port -1");

        assertThat(connections).containsExactly(new Connection(null, null, null));
    }

    @Test
    void aWrongCallWiresNothingAndRepeatsNoPassword() {
        assertThat(run(SOLVE + " --stor=jdbc:postgresql://db.invalid/roime?password=secret"))
                .isEqualTo(2);

        assertThat(connections).isEmpty();
        assertThat(errors()).contains("Did you mean --store?").doesNotContain("secret");
    }

    private int run(String call) {
        Terminal terminal = new Terminal(InputStream.nullInputStream(), out, err, environment, false);
        return new Cli(terminal, this::wire).run(call.split(" ", -1));
    }

    private Ports wire(Connection connection) {
        connections.add(connection);
        return new Ports() {
            @Override
            public <T> T get(Class<T> type) {
                return type.cast(port.get());
            }

            @Override
            public void close() {}
        };
    }

    private String errors() {
        return err.toString(StandardCharsets.UTF_8);
    }

    private static OutputStream failing(String reason) {
        return new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException(reason);
            }
        };
    }
}

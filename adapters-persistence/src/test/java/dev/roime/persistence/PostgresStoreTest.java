package dev.roime.persistence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.roime.application.RoimeException;
import dev.roime.application.plan.PlanService;
import dev.roime.application.plan.PlannedItem;
import dev.roime.application.result.Goal;
import dev.roime.application.scenario.ManageScenarios;
import dev.roime.application.scenario.Revision;
import dev.roime.application.scenario.Scenario;
import dev.roime.application.scenario.ScenarioRepository;
import dev.roime.application.scenario.ScenarioService;
import dev.roime.persistence.contract.Samples;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PostgresStoreTest extends JdbcStoreContract {
    private static EmbeddedPostgres server;
    private static int databases;

    @BeforeAll
    static void start() throws IOException {
        server = EmbeddedPostgres.start();
    }

    @AfterAll
    static void stop() throws IOException {
        server.close();
    }

    @Override
    String newStore() throws SQLException {
        String name = "store" + ++databases;
        try (Connection connection = server.getPostgresDatabase().getConnection()) {
            new Sql(connection).execute("CREATE DATABASE " + name);
        }
        return server.getJdbcUrl("postgres", name);
    }

    @Test
    void sharesASchemaWithOtherTablesOrTakesItsOwn() throws SQLException {
        execute("CREATE TABLE customers (name TEXT)");
        execute("CREATE SCHEMA pricing");

        add(Samples.small("a", 1));
        add(JdbcScenarioRepository.at(url + "&currentSchema=pricing"), Samples.small("b", 1));

        assertThat(list("", 10)).containsExactly("a@1");
        assertThat(query("SELECT name FROM pricing.roime_revision")).containsExactly("b");
    }

    @Test
    void aLargeRevisionAfterSmallOnesDoesNotScanTheItemsForEachRow() throws SQLException {
        add(Samples.small("a", 1));
        execute("VACUUM ANALYZE");
        Database database = Locations.resolve(url, false);

        try (Connection connection = database.connect(true)) {
            database.beginWrite(connection);
            ScenarioRepository.Transaction store = new JdbcTransaction(database, connection);
            IntStream.rangeClosed(1, 10).forEach(number -> store.add(Samples.small("b", number)));
            store.add(Samples.everything("c", 1, Goal.ROIME));

            assertThat(new Sql(connection)
                            .list(
                                    "SELECT seq_tup_read FROM pg_stat_xact_user_tables WHERE relname = 'roime_item'",
                                    Row::count))
                    .containsExactly(0L);
        }
    }

    @Test
    void aPoolOutlivesTheLossOfItsConnections() throws SQLException {
        add(Samples.small("a", 1));
        list("", 1);

        query(
                "SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE application_name = 'Roime' AND datname = current_database()");

        try {
            list("", 1);
        } catch (RoimeException e) {
            // The pool does not check a connection that was in use a moment ago.
            assertThat(e).hasMessageContaining("cannot be reached");
        }
        assertThat(list("", 1)).containsExactly("a@1");
    }

    @Test
    void aUserWhoMayOnlyReadCanRead() throws SQLException {
        add(Samples.small("a", 1));
        execute("CREATE ROLE analyst LOGIN");
        execute("GRANT SELECT ON ALL TABLES IN SCHEMA public TO analyst");
        ScenarioRepository analyst = JdbcScenarioRepository.at(url.replace("user=postgres", "user=analyst"));

        assertThat(analyst.<List<Revision>>read(store -> store.history("a"))).hasSize(1);
        assertStoreFails("privileges", () -> add(analyst, Samples.small("a", 2)));
    }

    @Test
    void anUpgradeKeepsAReadersGrantsAndTheViewsBuiltOnOurs() throws SQLException {
        makeFormat1();
        execute("CREATE VIEW prices AS SELECT sku, price FROM roime_plan");
        execute("CREATE ROLE auditor LOGIN");
        execute("GRANT SELECT ON ALL TABLES IN SCHEMA public TO auditor");
        ScenarioRepository auditor = JdbcScenarioRepository.at(url.replace("user=postgres", "user=auditor"));
        Function<ScenarioRepository.View, List<PlannedItem>> oldItems =
                store -> store.items(store.history("old").get(0));
        assertThat(auditor.read(oldItems)).hasSize(1);

        add(Samples.small("a", 1));

        assertThat(auditor.read(oldItems)).hasSize(1);
        assertThat(query("SELECT sku FROM prices")).containsExactlyInAnyOrder("tea", "a1");
        assertThat(query("SELECT has_table_privilege('auditor', 'roime_plan', 'SELECT')"))
                .containsExactly("t");
    }

    @Test
    void aMigrationThatWasNotRecordedRunsAgain() throws SQLException {
        add(Samples.small("a", 1));
        execute("DELETE FROM " + StoreFormat.HISTORY_TABLE + " WHERE version = '2'");

        add(Samples.small("a", 2));

        assertThat(list("", 1)).containsExactly("a@2");
    }

    @Test
    void doublesComeBackExactlyFromAServerThatIsSetToRoundThem() {
        ScenarioRepository rounding = JdbcScenarioRepository.at(url + "&options=-c%20extra_float_digits=0");
        Scenario saved = Samples.everything("a", 1, Goal.ROIME);
        ManageScenarios scenarios = new ScenarioService(rounding, new PlanService());

        scenarios.importAll(List.of(saved).iterator());
        scenarios.importAll(List.of(saved).iterator());

        assertThat(scenarios.history("a")).containsExactly(saved.revision());
        assertThat(Samples.contents(scenarios.show(saved.revision().ref()).items()))
                .isEqualTo(Samples.contents(saved.items()));
    }

    @Test
    void aClientThatStopsInTheMiddleOfABatchLosesItsTurn() throws Exception {
        add(Samples.small("a", 1));
        try (StallingRelay relay = new StallingRelay(server.getPort(), 1 << 20)) {
            ScenarioRepository stopped = JdbcScenarioRepository.at(through(relay.port()));
            CompletableFuture<Void> save =
                    CompletableFuture.runAsync(() -> add(stopped, Samples.everything("b", 1, Goal.BOTH)));
            assertThat(relay.awaitStall()).isTrue();

            add(withStallLimit(Duration.ofSeconds(2)), Samples.small("a", 2));

            assertThat(list("", 10)).containsExactly("a@2");
            assertThat(save).isNotCompleted();
        }
    }

    @Test
    void aClientThatStopsBetweenStatementsLosesItsTurnAndIsTold() {
        add(Samples.small("a", 1));

        assertThatThrownBy(() -> withStallLimit(Duration.ofSeconds(1)).write(store -> {
                    add(Samples.small("a", 2));
                    store.add(Samples.small("b", 1));
                    return 0;
                }))
                .isInstanceOf(RoimeException.class);

        assertThat(list("", 10)).containsExactly("a@2");
    }

    @Test
    void largeSavesAndReadsRepeatBehindPgBouncerInTransactionMode(@TempDir Path folder) throws IOException {
        Assumptions.assumeTrue(Files.isExecutable(PgBouncer.PROGRAM), "PgBouncer is not installed");
        try (PgBouncer pooler = new PgBouncer(server.getPort(), folder)) {
            ScenarioRepository pooled = JdbcScenarioRepository.at(through(pooler.port()));
            for (int number = 1; number <= 3; number++) {
                Scenario saved = Samples.everything("a", number, Goal.BOTH);
                add(pooled, saved);

                assertThat(Samples.contents(pooled.read(store -> store.items(saved.revision()))))
                        .isEqualTo(Samples.contents(saved.items()));
            }
        }
    }

    @Test
    void failuresNameTheCauseAndNeverThePassword() throws IOException {
        int closedPort;
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            closedPort = socket.getLocalPort();
        }
        Map<String, String> failures = Map.of(
                "jdbc:postgresql://localhost:" + closedPort + "/roime?user=ann",
                "/roime cannot be reached",
                server.getJdbcUrl("postgres", "absent"),
                "/absent does not exist",
                server.getJdbcUrl("nobody", "postgres"),
                "refused the login",
                server.getJdbcUrl("s3cret", "postgres"),
                "role \"***\"");

        failures.forEach((location, message) -> {
            Runnable save = () -> add(JdbcScenarioRepository.at(location + "&password=s3cret"), Samples.small("a", 1));
            assertStoreFails(message, save);
            assertThatThrownBy(save::run).hasMessageNotContaining("s3cret").hasNoCause();
        });
    }

    @Test
    void aMisspeltSchemaIsNeitherAnEmptyStoreNorCreated() throws SQLException {
        JdbcScenarioRepository misspelt = JdbcScenarioRepository.at(url + "&currentSchema=prizing");

        assertStoreFails("no such schema", () -> misspelt.read(store -> store.list("", 1)));
        assertStoreFails("no such schema", () -> add(misspelt, Samples.small("a", 1)));
        assertThat(query("SELECT nspname FROM pg_namespace")).doesNotContain("prizing");
    }

    private String through(int port) {
        return url.replace("localhost:" + server.getPort(), "127.0.0.1:" + port);
    }

    private ScenarioRepository withStallLimit(Duration limit) {
        return new JdbcScenarioRepository(new PostgresDatabase(url, false, limit));
    }
}

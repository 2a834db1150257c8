package dev.roime.bootstrap.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.roime.bootstrap.Product;
import dev.roime.bootstrap.Run;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The store under real processes: racing, killed, and refused. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "These tests need the shell launcher and SIGKILL.")
@Timeout(300)
class StoreProcessesIT {
    private static final int KILLED = 128 + 9;
    private static final long WELL_INTO_A_SAVE = 2 << 20;

    private static EmbeddedPostgres postgres;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() throws IOException {
        postgres = EmbeddedPostgres.start();
    }

    @AfterAll
    static void stop() throws IOException {
        postgres.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"sqlite", "postgresql"})
    void eightProcessesSavingOneNameToANewStoreGiveEightRevisions(String kind) throws Exception {
        Store store = kind.equals("sqlite") ? Store.in(folder, "new/store.db") : newDatabase("race");
        List<String> notes = List.of("a", "b", "c", "d", "e", "f", "g", "h");
        List<Callable<Run>> saves = notes.stream()
                .<Callable<Run>>map(note -> () ->
                        Product.finish(process(store, "scenario save spring --note " + note + " " + Run.PAPER_ITEM)))
                .toList();
        ExecutorService threads = Executors.newFixedThreadPool(saves.size());

        List<Future<Run>> runs = threads.invokeAll(saves);
        threads.shutdown();

        for (Future<Run> run : runs) {
            assertThat(run.get().err()).startsWith("Saved spring@").hasLineCount(1);
            assertThat(run.get().status()).isZero();
        }
        assertThat(store.history("spring", "revision")).containsExactly("1", "2", "3", "4", "5", "6", "7", "8");
        assertThat(store.history("spring", "note")).containsExactlyInAnyOrderElementsOf(notes);
    }

    @Test
    void aKillInMidSaveLeavesSqliteAsItWas() throws Exception {
        Store store = Store.in(folder, "store.db");

        killInMidSave(store, () -> Files.size(Path.of(store.location())), "jdbc:sqlite:" + store.location());
    }

    @Test
    void aKillInMidSaveLeavesPostgresqlAsItWas() throws Exception {
        Store store = newDatabase("killed");

        killInMidSave(store, () -> number(store.location(), "SELECT pg_relation_size('roime_item')"), store.location());
    }

    @Test
    void scenariosMoveFromSqliteToPostgresqlAndBackUnchanged() throws Exception {
        Store first = Store.in(folder, "first.db");
        Store team = newDatabase("team");
        Store last = Store.in(folder, "last.db");
        try (InputStream fixture = FormatVersion1Test.fixture("store-v1.db")) {
            Files.copy(fixture, Path.of(first.location()));
        }

        team.pipe(first.export(), "scenario import -");
        last.pipe(team.export(), "scenario import -");

        assertThat(last.export()).isEqualTo(first.export()).contains("spring");
    }

    @Test
    void aDatabaseThatIsDownOrMisspeltGetsOneLineWithoutThePassword() throws Exception {
        int closedPort;
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            closedPort = socket.getLocalPort();
        }
        String server = "jdbc:postgresql://localhost:" + closedPort;

        Run down = Product.finish(process(new Store(server + "/roime?user=ann&password=s3cret"), "scenario list"));
        Run misspelt = Product.finish(process(new Store(server + "?user=ann&password=s3cret"), "scenario list"));

        assertThat(List.of(down.status(), misspelt.status())).containsExactly(3, 2);
        assertThat(down.err())
                .contains("cannot be reached")
                .doesNotContain("s3cret")
                .hasLineCount(1);
        assertThat(misspelt.err())
                .contains("malformed")
                .doesNotContain("s3cret")
                .hasLineCount(1);
    }

    @Test
    void aReadOnlyFolderCanBeReadAndRefusesASave() throws Exception {
        Store old = Store.in(folder, "old.db");
        old.succeed("scenario save spring " + Run.PAPER_ITEM);
        byte[] before = Files.readAllBytes(Path.of(old.location()));
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("r-xr-xr-x"));

        for (Store store : List.of(old, Store.in(folder, "new.db"))) {
            Run save = underPermissions(process(store, "scenario save spring " + Run.PAPER_ITEM));
            assertThat(save.status()).isEqualTo(3);
            assertThat(save.err()).contains(store.location(), "permissions").hasLineCount(1);
        }

        assertThat(underPermissions(process(old, "scenario show spring")).out()).contains("spring@1");
        assertThat(Path.of(old.location())).hasBinaryContent(before);
        assertThat(folder.toFile().list()).containsExactly("old.db");
    }

    @Test
    void aTemporaryFolderThatCannotHoldSqlitesLibraryIsNamedAsTheCause() throws Exception {
        ProcessBuilder save = process(Store.in(folder, "store.db"), "scenario save spring " + Run.PAPER_ITEM);
        save.environment().put("JAVA_OPTS", "-Dorg.sqlite.tmpdir=" + folder.resolve("absent"));

        Run run = Product.finish(save);

        assertThat(run.status()).isEqualTo(3);
        assertThat(run.err()).contains("temporary folder").hasLineCount(1);
    }

    /** @param size the bytes that the store takes, which grow as uncommitted rows arrive */
    private void killInMidSave(Store store, Callable<Long> size, String jdbcUrl) throws Exception {
        store.succeed("scenario save spring " + Run.PAPER_ITEM);
        String before = store.export();
        Path catalog = Files.writeString(folder.resolve("long.csv"), "sku,unit_cost\n" + "tea,20\n".repeat(200_000));
        ProcessBuilder save = process(store, "scenario save spring " + Run.PAPER_ITEM, catalog.toString());
        // A killed process cannot remove the native library that the SQLite driver unpacks.
        save.environment().put("JAVA_OPTS", "-Dorg.sqlite.tmpdir=" + folder);

        Process saving = save.start();
        try {
            while (saving.isAlive() && size.call() < WELL_INTO_A_SAVE) {
                Thread.sleep(2);
            }
        } finally {
            saving.destroyForcibly();
        }

        assertThat(saving.waitFor()).isEqualTo(KILLED);
        assertThat(store.export()).isEqualTo(before);
        assertThat(number(jdbcUrl, "SELECT COUNT(*) FROM roime_item")).isEqualTo(1);
        assertThat(store.succeed("scenario save spring " + Run.PAPER_ITEM).err())
                .contains("spring@2");
    }

    /** Root may write anywhere, unless it gives up that capability. */
    private Run underPermissions(ProcessBuilder builder) throws IOException, InterruptedException {
        if (Files.isWritable(folder)) {
            Path setpriv = Path.of("/usr/bin/setpriv");
            assumeTrue(Files.isExecutable(setpriv), "As root, this test needs setpriv.");
            builder.command()
                    .addAll(0, List.of(setpriv.toString(), "--bounding-set=-dac_override", "--inh-caps=-dac_override"));
        }
        return Product.finish(builder);
    }

    private static ProcessBuilder process(Store store, String call, String... more) {
        ProcessBuilder builder = Product.roime(Run.arguments(call, more));
        builder.environment().put("ROIME_STORE", store.location());
        return builder;
    }

    private static Store newDatabase(String name) throws SQLException {
        try (Connection connection = postgres.getPostgresDatabase().getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute("CREATE DATABASE " + name);
        }
        return new Store(postgres.getJdbcUrl("postgres", name));
    }

    private static long number(String jdbcUrl, String query) throws SQLException {
        try (Connection connection = DriverManager.getConnection(jdbcUrl);
                Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery(query)) {
            row.next();
            return row.getLong(1);
        }
    }
}

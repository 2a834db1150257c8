package dev.roime.persistence;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roime.application.scenario.Revision;
import dev.roime.application.scenario.ScenarioRepository;
import dev.roime.persistence.contract.Samples;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SqliteStoreTest extends JdbcStoreContract {
    @TempDir
    Path folder;

    @Override
    String newStore() {
        return "jdbc:sqlite:" + file();
    }

    @Test
    void readingCreatesNothingAndWritingOnlyTheFile() {
        Path file = folder.resolve("new").resolve("a %41 #b.db");
        ScenarioRepository fresh = JdbcScenarioRepository.at(file.toString());

        assertThat(fresh.<List<Revision>>read(store -> store.list("", 1))).isEmpty();
        assertThat(folder).isEmptyDirectory();

        add(fresh, Samples.small("a", 1));
        assertThat(file.getParent().toFile().listFiles()).containsExactly(file.toFile());
    }

    @ParameterizedTest
    @ValueSource(strings = {"sku,unit_cost\na,20\n", "x"})
    void aFileThatIsNoDatabaseIsLeftAlone(String content) throws IOException {
        Files.writeString(file(), content);

        assertLeftAlone("is not a database");
    }

    @Test
    void theDatabaseOfAnotherProgramIsLeftAlone() throws IOException, SQLException {
        execute("CREATE TABLE customers (name TEXT)");

        assertLeftAlone("another program");
    }

    @Test
    void aFileThatWasCutShortIsLeftAlone() throws IOException {
        add(Samples.small("a", 1));
        Files.write(file(), Arrays.copyOf(Files.readAllBytes(file()), 5000));

        assertLeftAlone("is damaged");
    }

    @Test
    void aPathThatCannotBeAFileIsRefused() throws IOException {
        Files.writeString(file(), "in the way");

        assertStoreFails("is a folder", () -> add(JdbcScenarioRepository.at(folder.toString()), Samples.small("a", 1)));
        assertStoreFails(
                "its folder cannot be made",
                () -> add(JdbcScenarioRepository.at(file().resolve("below.db").toString()), Samples.small("a", 1)));
    }

    @Test
    void aMigrationThatCannotBeRecordedIsUndone() throws SQLException {
        makeFormat1();
        execute("CREATE TRIGGER crash BEFORE INSERT ON " + StoreFormat.HISTORY_TABLE
                + " BEGIN SELECT RAISE(ABORT, 'crash'); END");
        assertStoreFails("nothing was changed", () -> add(Samples.small("a", 1)));
        execute("DROP TRIGGER crash");

        add(Samples.small("a", 1));

        assertThat(list("", 10)).containsExactly("a@1", "old@1");
    }

    @Test
    void theServerOfAUncPathJoinsThePath() {
        assertThat(SqliteDatabase.url(URI.create("file://file_server/team%20share/s.db")))
                .isEqualTo("jdbc:sqlite:file:////file_server/team%20share/s.db");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Only elsewhere is //folder a local path")
    void theDriverOpensAPathInTheFormOfAShare() throws SQLException {
        add(Samples.small("a", 1));
        URI share = URI.create("file:/" + file().toUri().getRawPath());
        assertThat(share.getRawAuthority()).isNotNull();

        url = SqliteDatabase.url(share);

        assertThat(query("SELECT name FROM roime_revision")).containsExactly("a");
    }

    private void assertLeftAlone(String message) throws IOException {
        byte[] before = Files.readAllBytes(file());

        assertStoreFails(message, () -> list("", 1));
        assertStoreFails(message, () -> add(Samples.small("a", 2)));

        assertThat(file()).hasBinaryContent(before);
        assertThat(folder.toFile().listFiles()).containsExactly(file().toFile());
    }

    private Path file() {
        return folder.resolve("store.db");
    }
}

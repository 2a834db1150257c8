package dev.roime.persistence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.roime.application.RoimeException;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.plan.PlanService;
import dev.roime.application.plan.PlannedItem;
import dev.roime.application.result.Goal;
import dev.roime.application.scenario.ManageScenarios;
import dev.roime.application.scenario.Scenario;
import dev.roime.application.scenario.ScenarioRepository;
import dev.roime.application.scenario.ScenarioService;
import dev.roime.domain.policy.Figure;
import dev.roime.persistence.contract.RepositoryContract;
import dev.roime.persistence.contract.Samples;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What the tables promise beyond the port, for each database to pass. */
abstract class JdbcStoreContract extends RepositoryContract {
    String url;
    JdbcScenarioRepository repository;

    /** The JDBC URL of a store that does not exist yet. */
    abstract String newStore() throws Exception;

    @BeforeEach
    void open() throws Exception {
        url = newStore();
        repository = JdbcScenarioRepository.pooled(url);
    }

    @Override
    protected ScenarioRepository repository() {
        return repository;
    }

    @AfterEach
    void close() {
        repository.close();
    }

    @Test
    void aStoreThatDoesNotExistReadsAsEmpty() throws SQLException {
        assertThat(list("", 10)).isEmpty();
        assertThat(history("a")).isEmpty();
        try (Connection connection = DriverManager.getConnection(url)) {
            assertThatThrownBy(() -> new Sql(connection).number("SELECT COUNT(*) FROM " + StoreFormat.HISTORY_TABLE))
                    .isInstanceOf(SQLException.class);
        }
    }

    @Test
    void removingLeavesNoRowsBehind() throws SQLException {
        Stream.of(Samples.small("a", 7), Samples.small("b", 1)).forEach(this::add);

        new ScenarioService(repository, new PlanService()).delete("a", OptionalInt.empty());

        assertThat(query("SELECT sku FROM roime_item")).containsExactly("a1");
        assertThat(query("SELECT status FROM roime_result")).containsExactly("optimal");
    }

    @Test
    void aRevisionIsNeverOverwritten() {
        add(Samples.small("a", 1));

        assertStoreFails("nothing was changed", () -> add(Samples.everything("a", 1, Goal.BOTH)));
        assertThat(history("a")).containsExactly(Samples.small("a", 1).revision());
    }

    @Test
    void aReaderSeesNothingOfAnUnfinishedChange() {
        add(Samples.small("a", 1));

        List<String> seen = repository.write(store -> {
            store.add(Samples.small("a", 2));
            return CompletableFuture.supplyAsync(() -> list("", 10)).join();
        });

        assertThat(seen).containsExactly("a@1");
    }

    @Test
    void everyFieldAndFigureHasAColumnOfItsName() throws SQLException {
        add(Samples.small("a", 1));

        for (ItemField field : ItemField.values()) {
            assertThat(query("SELECT " + field.key() + " FROM roime_item"))
                    .as(field.key())
                    .hasSize(1);
        }
        for (Figure figure : Figure.values()) {
            assertThat(query("SELECT " + figure.key() + " FROM roime_plan"))
                    .as(figure.key())
                    .hasSize(1);
        }
        assertThat(query("SELECT MAX(version) FROM " + StoreFormat.HISTORY_TABLE))
                .containsExactly(String.valueOf(StoreFormat.CURRENT));
    }

    @Test
    void aLargeRevisionIsReadInPagesWhileWritersGoOn() {
        ManageScenarios scenarios = new ScenarioService(repository, new PlanService());
        Scenario large = Samples.repeated("a", 10_000);
        add(large);
        List<List<PlannedItem>> pages = new ArrayList<>();

        scenarios.open(large.revision().ref()).sendTo(page -> {
            pages.add(page);
            add(Samples.small("b", pages.size()));
        });

        assertThat(pages).hasSize(3);
        assertThat(Samples.contents(pages.stream().flatMap(List::stream).toList()))
                .isEqualTo(Samples.contents(large.items()));
        assertThatThrownBy(() -> scenarios
                        .open(large.revision().ref())
                        .sendTo(page -> scenarios.delete("a", OptionalInt.empty())))
                .hasMessageContaining("was deleted while it was being read");
    }

    @Test
    void theViewMarksTheLatestRevision() throws SQLException {
        add(Samples.small("a", 1));
        add(Samples.small("a", 2));

        assertThat(
                        query(
                                "SELECT sku FROM roime_plan WHERE name = 'a' AND latest = 1 AND price = 46.99 AND profit_gain = 0"))
                .containsExactly("a2");
    }

    @Test
    void aStoreOfANewerRoimeIsNeitherReadNorChanged() throws SQLException {
        add(Samples.small("a", 1));
        execute("UPDATE " + StoreFormat.HISTORY_TABLE + " SET version = '999' WHERE version = '2'");

        assertStoreFails("newer Roime: it has format 999", () -> list("", 1));
        assertStoreFails("newer Roime", () -> add(Samples.small("a", 2)));
        assertThat(query("SELECT revision FROM roime_revision")).containsExactly("1");
    }

    @Test
    void aStoreOfFormat1IsReadAsItIsAndUpgradedByTheFirstWrite() throws SQLException {
        makeFormat1();

        assertThat(items(history("old").get(0)).get(0).entry().description().sku())
                .isEqualTo("tea");
        assertThat(query("SELECT MAX(version) FROM " + StoreFormat.HISTORY_TABLE))
                .containsExactly("1");

        add(Samples.everything("old", 2, Goal.ROIME));

        assertThat(history("old"))
                .extracting(revision -> revision.summary().notices().get(0))
                .startsWith("As of old.");
        assertThat(query("SELECT sku FROM roime_plan WHERE revision = 1 AND item_name IS NULL"))
                .containsExactly("tea");
    }

    @Test
    void rowsEditedByHandAreReportedAndNotPassedOffAsWhole() throws SQLException {
        Scenario saved = Samples.small("a", 1);
        add(saved);

        execute("UPDATE roime_result SET status = 'fine'");
        assertStoreFails("\"fine\" is not a status", () -> items(saved.revision()));
        execute("DELETE FROM roime_result");
        assertStoreFails("Rows of a@1 are missing", () -> items(saved.revision()));
    }

    static void assertStoreFails(String message, Runnable call) {
        assertThatThrownBy(call::run)
                .hasMessageContaining(message)
                .isInstanceOfSatisfying(
                        RoimeException.class, e -> assertThat(e.kind()).isEqualTo(RoimeException.Kind.STORE_FAILED));
    }

    /** The tables as the first release made them, with one scenario. */
    void makeFormat1() throws SQLException {
        Migrations.apply(Locations.resolve(url, false), 1);
        execute("INSERT INTO roime_scenario VALUES ('old', 1)");
        execute("INSERT INTO roime_revision VALUES"
                + " (1, 'old', 1, '2026-03-29T01:30:00.120Z', '0.1.0', '', 'roime', NULL, NULL, NULL, 1, NULL)");
        execute("INSERT INTO roime_notice VALUES (1, 1, 'As of old.')");
        execute("INSERT INTO roime_item (revision_id, item_no, sku) VALUES (1, 1, 'tea')");
        execute("INSERT INTO roime_result (revision_id, item_no, result_no, objective, status)"
                + " VALUES (1, 1, 1, 'roime', 'excluded')");
    }

    void execute(String statement) throws SQLException {
        try (Connection connection = DriverManager.getConnection(url)) {
            new Sql(connection).execute(statement);
        }
    }

    List<String> query(String statement) throws SQLException {
        try (Connection connection = DriverManager.getConnection(url)) {
            return new Sql(connection).list(statement, Row::text);
        }
    }
}

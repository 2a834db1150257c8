package dev.roime.persistence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.roime.application.RoimeException;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.plan.PlannedItem;
import dev.roime.application.result.Goal;
import dev.roime.application.scenario.Revision;
import dev.roime.application.scenario.Scenario;
import dev.roime.application.scenario.ScenarioRef;
import dev.roime.application.scenario.ScenarioRepository;
import dev.roime.domain.budget.Budget;
import dev.roime.domain.item.Period;
import dev.roime.domain.policy.Figure;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What the repository port promises, for each database to pass. */
abstract class RepositoryContract {
    String url;
    JdbcScenarioRepository repository;

    /** The JDBC URL of a store that does not exist yet. */
    abstract String newStore() throws Exception;

    @BeforeEach
    void open() throws Exception {
        url = newStore();
        repository = JdbcScenarioRepository.pooled(url);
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
    void everythingComesBackBitForBit() {
        List<Goal> goals = List.of(
                Goal.PROFIT,
                Goal.fromUncheckedOptions("no-longer-registered", 0.2, null, Goal.ROIME),
                new Goal(true, true, OptionalDouble.of(0.1 + 0.2), Optional.empty()),
                Goal.within(Budget.of(1e6 / 3, Period.WEEK)),
                Goal.within(Budget.of(0)));
        for (int i = 0; i < goals.size(); i++) {
            Scenario saved = Samples.everything(Samples.AWKWARD, i + 1, goals.get(i));
            add(saved);

            assertThat(find(ScenarioRef.latest(Samples.AWKWARD))).contains(saved.revision());
            assertThat(Samples.contents(items(saved.revision()))).isEqualTo(Samples.contents(saved.items()));
        }
    }

    @Test
    void findsAndListsByExactNameInCodePointOrder() {
        Stream.of("b", "é", "a_", "B", "a%", "a").forEach(name -> add(Samples.small(name, 1)));
        add(Samples.small("b", 10));
        add(Samples.small("b", 2));

        assertThat(list("", 10)).containsExactly("B@1", "a@1", "a%@1", "a_@1", "b@10", "é@1");
        assertThat(list("a%", 2)).containsExactly("a_@1", "b@10");
        assertThat(history("b")).extracting(Revision::number).containsExactly(1, 2, 10);
        assertThat(find(ScenarioRef.of("b", 2))).contains(Samples.small("b", 2).revision());
        assertThat(find(ScenarioRef.of("b", 3))).isEmpty();
        assertThat(history("a%")).hasSize(1);
    }

    @Test
    void removingLeavesOtherScenariosAndTheCount() throws SQLException {
        Stream.of(Samples.small("a", 7), Samples.small("a", 3), Samples.small("b", 1))
                .forEach(this::add);

        int highest = repository.write(store -> {
            store.remove("a");
            return store.highestNumber("a");
        });

        assertThat(highest).isEqualTo(7);
        assertThat(list("", 10)).containsExactly("b@1");
        assertThat(query("SELECT sku FROM roime_item")).containsExactly("a1");
        assertThat(query("SELECT status FROM roime_result")).containsExactly("optimal");
    }

    @Test
    void aChangeThatFailsLeavesNoTrace() {
        add(Samples.small("a", 1));

        assertThatThrownBy(() -> repository.write(store -> {
                    store.remove("a");
                    store.add(Samples.small("b", 1));
                    assertThat(store.list("", 10)).extracting(Revision::name).containsExactly("b");
                    throw new IllegalStateException("halfway");
                }))
                .hasMessage("halfway");

        assertThat(list("", 10)).containsExactly("a@1");
        assertThat(repository.<Integer>write(store -> store.highestNumber("b"))).isZero();
    }

    @Test
    void aRevisionIsNeverOverwritten() {
        add(Samples.small("a", 1));

        assertStoreFails("nothing was changed", () -> add(Samples.everything("a", 1, Goal.BOTH)));
        assertThat(history("a")).containsExactly(Samples.small("a", 1).revision());
    }

    @Test
    void writersTakeTurnsEvenOnANewStore() {
        ExecutorService threads = Executors.newFixedThreadPool(8);
        List<CompletableFuture<Integer>> saves = Stream.generate(() -> CompletableFuture.supplyAsync(
                        () -> repository.write(store -> {
                            int number = store.highestNumber("a") + 1;
                            store.add(Samples.small("a", number));
                            return number;
                        }),
                        threads))
                .limit(8)
                .toList();
        threads.shutdown();

        assertThat(saves.stream().map(CompletableFuture::join)).containsExactlyInAnyOrder(1, 2, 3, 4, 5, 6, 7, 8);
        assertThat(history("a")).hasSize(8);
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

    static void add(ScenarioRepository target, Scenario scenario) {
        target.write(store -> {
            store.add(scenario);
            return scenario;
        });
    }

    void add(Scenario scenario) {
        add(repository, scenario);
    }

    List<String> list(String after, int limit) {
        return repository.read(store -> store.list(after, limit)).stream()
                .map(each -> each.ref().toString())
                .toList();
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

    private List<Revision> history(String name) {
        return repository.read(store -> store.history(name));
    }

    private Optional<Revision> find(ScenarioRef ref) {
        return repository.read(store -> store.find(ref));
    }

    private List<PlannedItem> items(Revision revision) {
        return repository.read(store -> store.items(revision));
    }
}

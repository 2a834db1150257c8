package dev.roime.persistence;

import dev.roime.application.advice.AdvisedItem;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.plan.PlannedItem;
import dev.roime.application.scenario.Revision;
import dev.roime.application.scenario.Scenario;
import dev.roime.application.scenario.ScenarioRef;
import dev.roime.application.scenario.ScenarioRepository;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.DateTimeException;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The repository's operations, on a connection whose transaction has begun. */
final class JdbcTransaction implements ScenarioRepository.Transaction {
    /** Those that refer to another come before it. */
    private static final List<String> TABLES_OF_A_REVISION = List.of(
            "roime_result", "roime_item", "roime_notice", "roime_total", "roime_status_count", "roime_revision");

    private static final String IS_LATEST = "revision = (SELECT MAX(revision) FROM roime_revision WHERE name = v.name)";

    private final Database database;
    private final Sql sql;
    private final RevisionTables revisions;

    JdbcTransaction(Database database, Connection connection) {
        this.database = database;
        this.sql = new Sql(connection);
        this.revisions = new RevisionTables(sql);
    }

    @Override
    public List<Revision> list(String after, int limit) {
        return fetch(() -> revisions.select("name > ? AND " + IS_LATEST + " ORDER BY name LIMIT ?", after, limit));
    }

    @Override
    public List<Revision> history(String name) {
        return fetch(() -> revisions.select("name = ? ORDER BY revision", name));
    }

    @Override
    public Optional<Revision> find(ScenarioRef ref) {
        List<Revision> found = fetch(() -> ref.revision().isPresent()
                ? revisions.select(
                        "name = ? AND revision = ?", ref.name(), ref.revision().getAsInt())
                : revisions.select("name = ? ORDER BY revision DESC LIMIT 1", ref.name()));
        return found.stream().findFirst();
    }

    @Override
    public List<PlannedItem> items(Revision revision) {
        return items(revision, 0, Scenario.MAX_ITEMS);
    }

    @Override
    public List<PlannedItem> items(Revision revision, int skipped, int wanted) {
        return fetch(() -> {
            List<PlannedItem> items = new ItemTables(sql).select(idOf(revision), skipped, wanted);
            int results = revision.goal().objectiveNames().size();
            if (items.size() != Math.min(wanted, revision.summary().items() - skipped)
                    || items.stream().anyMatch(item -> item.results().size() != results)) {
                throw new IllegalArgumentException("Rows of " + revision.ref() + " are missing.");
            }
            return items;
        });
    }

    @Override
    public List<AdvisedItem> advised(Revision revision) {
        List<PlannedItem> items = items(revision);
        return fetch(() -> new ItemTables(sql).advised(idOf(revision), items));
    }

    @Override
    public Set<ItemField> fields(Revision revision) {
        return fetch(() -> new ItemTables(sql).fields(idOf(revision)));
    }

    @Override
    public int highestNumber(String name) {
        return fetch(() -> sql.number("SELECT highest_revision FROM roime_scenario WHERE name = ?", name));
    }

    @Override
    public void add(Scenario scenario) {
        Revision revision = scenario.revision();
        change(() -> {
            sql.execute(
                    "INSERT INTO roime_scenario (name, highest_revision) VALUES (?, ?)"
                            + " ON CONFLICT (name) DO UPDATE SET highest_revision = excluded.highest_revision",
                    revision.name(),
                    Math.max(revision.number(), highestNumber(revision.name())));
            int id = sql.number("SELECT MAX(revision_id) FROM roime_revision") + 1;
            revisions.insert(id, revision, database.timestamp(revision.savedAt()));
            new ItemTables(sql).insert(id, scenario);
        });
    }

    @Override
    public void remove(String name) {
        change(() -> {
            for (String table : TABLES_OF_A_REVISION) {
                sql.execute(
                        "DELETE FROM " + table
                                + " WHERE revision_id IN (SELECT revision_id FROM roime_revision WHERE name = ?)",
                        name);
            }
        });
    }

    private int idOf(Revision revision) throws SQLException {
        return sql.number(
                "SELECT revision_id FROM roime_revision WHERE name = ? AND revision = ?",
                revision.name(),
                revision.number());
    }

    private <T> T fetch(Query<T> query) {
        try {
            return query.run();
        } catch (SQLException e) {
            throw database.failure(e);
        } catch (IllegalArgumentException | DateTimeException e) {
            throw database.failure("holds data that Roime did not write. Undo the edit, or restore the store from a"
                    + " backup. (" + e.getMessage() + ")");
        }
    }

    private void change(Database.Work work) {
        try {
            work.run();
        } catch (SQLException e) {
            throw database.failure(e);
        }
    }

    @FunctionalInterface
    private interface Query<T> {
        T run() throws SQLException;
    }
}

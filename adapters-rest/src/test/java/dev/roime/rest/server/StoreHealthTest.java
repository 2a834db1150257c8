package dev.roime.rest.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roime.application.plan.PlanService;
import dev.roime.application.scenario.ScenarioService;
import dev.roime.persistence.JdbcScenarioRepository;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoreHealthTest {
    @Test
    void aStoreThatHangsIsUnhealthyUntilItAnswersAgain(@TempDir Path folder) throws SQLException {
        String url = "jdbc:sqlite:" + folder.resolve("scenarios.db");
        StoreHealth health = new StoreHealth(
                Optional.of(new ScenarioService(JdbcScenarioRepository.at(url), new PlanService())),
                Duration.ofMillis(200));

        try (Connection holder = DriverManager.getConnection(url);
                Statement statement = holder.createStatement()) {
            statement.execute("BEGIN EXCLUSIVE");
            assertThat(health.isReadable()).isFalse();
            statement.execute("ROLLBACK");
        }

        assertThat(IntStream.range(0, 100).anyMatch(attempt -> health.isReadable()))
                .isTrue();
    }
}

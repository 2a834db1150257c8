package dev.roime.bootstrap;

import com.google.inject.AbstractModule;
import com.google.inject.Scopes;
import dev.roime.application.scenario.ManageScenarios;
import dev.roime.application.scenario.ScenarioRepository;
import dev.roime.application.scenario.ScenarioService;
import dev.roime.persistence.JdbcScenarioRepository;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Scenarios, in a store that this process reaches itself. */
final class StoreModule extends AbstractModule implements AutoCloseable {
    private final JdbcScenarioRepository repository;

    /**
     * Checks the location here, because Guice would wrap a refusal in a report of its own.
     *
     * @param location null for the default store
     * @param pooled whether to keep connections open for as long as the process lives
     */
    StoreModule(@Nullable String location, boolean pooled) {
        String store = Objects.requireNonNullElseGet(location, JdbcScenarioRepository::defaultLocation);
        this.repository = pooled ? JdbcScenarioRepository.pooled(store) : JdbcScenarioRepository.at(store);
    }

    @Override
    protected void configure() {
        bind(ScenarioRepository.class).toInstance(repository);
        bind(ManageScenarios.class).to(ScenarioService.class).in(Scopes.SINGLETON);
    }

    @Override
    public void close() {
        repository.close();
    }
}

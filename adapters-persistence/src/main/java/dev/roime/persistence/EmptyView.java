package dev.roime.persistence;

import dev.roime.application.plan.PlannedItem;
import dev.roime.application.scenario.Revision;
import dev.roime.application.scenario.ScenarioRepository;
import java.util.List;

/** A store that nobody has written to yet. */
final class EmptyView implements ScenarioRepository.View {
    @Override
    public List<Revision> list(String after, int limit) {
        return List.of();
    }

    @Override
    public List<Revision> history(String name) {
        return List.of();
    }

    @Override
    public List<PlannedItem> items(Revision revision) {
        return List.of();
    }
}

package dev.roime.application.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.roime.application.Progress;
import dev.roime.application.RoimeException;
import dev.roime.application.catalog.CatalogEntry;
import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.catalog.ItemSource;
import dev.roime.application.plan.PlanService;
import dev.roime.application.result.Goal;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;

/** A service over an empty store, with short ways to fill it. */
final class Desk {
    static final Instant NOW = Instant.parse("2026-03-01T09:30:00.123456Z");

    final MemoryRepository repository = new MemoryRepository();
    final ManageScenarios scenarios =
            new ScenarioService(repository, new PlanService(), Clock.fixed(NOW, ZoneOffset.UTC), "9.9");

    /** The paper's example, at some unit cost. */
    static ItemDescription item(String sku, double unitCost) {
        return ItemDescription.builder()
                .set(ItemField.SKU, sku)
                .set(ItemField.UNIT_COST, unitCost)
                .set(ItemField.ORDER_COST, 1000)
                .set(ItemField.HOLDING_COST, 15)
                .set(ItemField.DEMAND_SCALE, 6000)
                .set(ItemField.PRICE_SENSITIVITY, 0.1)
                .set(ItemField.STOCK_ELASTICITY, 0.3)
                .build();
    }

    static ItemSource source(ItemDescription... items) {
        return ItemSource.of(Arrays.stream(items).map(CatalogEntry::of).toList());
    }

    Scenario save(String name, ItemDescription... items) {
        return save(name, Goal.ROIME, items);
    }

    Scenario save(String name, Goal goal, ItemDescription... items) {
        return scenarios.show(scenarios
                .save(SaveRequest.of(name, goal, ""), source(items), Progress.NONE)
                .revision()
                .ref());
    }

    List<Integer> numbers(String name) {
        return scenarios.history(name).stream().map(Revision::number).toList();
    }

    static void assertFails(RoimeException.Kind kind, String message, Runnable call) {
        assertThatThrownBy(call::run)
                .hasMessageContaining(message)
                .isInstanceOfSatisfying(
                        RoimeException.class, e -> assertThat(e.kind()).isEqualTo(kind));
    }
}

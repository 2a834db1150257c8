package dev.roime.application.scenario;

import static dev.roime.application.RoimeException.Kind.INVALID_INPUT;
import static dev.roime.application.RoimeException.Kind.LIMIT_EXCEEDED;
import static dev.roime.application.RoimeException.Kind.NOT_FOUND;
import static dev.roime.application.RoimeException.Kind.STALE_REVISION;
import static dev.roime.application.scenario.Desk.assertFails;
import static dev.roime.application.scenario.Desk.item;
import static dev.roime.application.scenario.Desk.source;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.roime.application.Progress;
import dev.roime.application.catalog.CatalogEntry;
import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.catalog.ItemSource;
import dev.roime.application.result.Goal;
import dev.roime.domain.InvalidValueException;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScenarioServiceTest {
    private final Desk desk = new Desk();
    private final ManageScenarios scenarios = desk.scenarios;

    @Test
    void savingAgainAddsARevisionAndKeepsTheFirst() {
        Saved first = scenarios.save(SaveRequest.of("spring", Goal.BOTH, "why"), source(item("a", 20)), Progress.NONE);
        Saved second = scenarios.save(SaveRequest.of("spring", Goal.ROIME, ""), source(item("a", 22)), Progress.NONE);

        assertThat(List.of(first.created(), second.created())).containsExactly(true, false);
        assertThat(scenarios.history("spring")).containsExactly(first.revision(), second.revision());
        assertThat(first.revision())
                .extracting(
                        Revision::number,
                        Revision::note,
                        Revision::version,
                        revision -> revision.savedAt().toString())
                .containsExactly(1, "why", "9.9", "2026-03-01T09:30:00.123Z");
        assertThat(scenarios.show(ScenarioRef.parse("spring@1")).item(Optional.empty()))
                .isEqualTo(item("a", 20));
        assertThat(scenarios.show(ScenarioRef.parse("spring")).item(Optional.empty()))
                .isEqualTo(item("a", 22));
    }

    @Test
    void revisionsGoOnCountingAfterADelete() {
        desk.save("spring", item("a", 20));
        scenarios.delete("spring", OptionalInt.empty());
        assertFails(NOT_FOUND, "no scenario named \"spring\"", () -> scenarios.history("spring"));

        assertThat(saveExpecting(0).created()).isTrue();
        assertThat(desk.numbers("spring")).containsExactly(2);
        assertFails(NOT_FOUND, "has no revision 1. Its latest is 2", () -> scenarios.show(ScenarioRef.of("spring", 1)));
    }

    @Test
    void aConditionalChangeNeedsTheLatestRevision() {
        assertFails(STALE_REVISION, "does not exist", () -> saveExpecting(1));
        saveExpecting(0);
        saveExpecting(1);

        assertFails(STALE_REVISION, "is at revision 2", () -> saveExpecting(1));
        assertFails(STALE_REVISION, "is at revision 2", () -> saveExpecting(0));
        assertFails(STALE_REVISION, "is at revision 2", () -> scenarios.delete("spring", OptionalInt.of(1)));
        assertThat(desk.numbers("spring")).containsExactly(1, 2);
    }

    @Test
    void callsThatCannotChangeAnythingDoNotWrite() {
        ItemSource tooMany = ItemSource.of(
                Collections.nCopies(Scenario.MAX_ITEMS + 1, new CatalogEntry.Invalid(ItemDescription.empty(), "No.")));

        assertFails(NOT_FOUND, "no scenario", () -> scenarios.delete("spring", OptionalInt.empty()));
        assertFails(INVALID_INPUT, "no items", () -> desk.save("spring"));
        assertFails(
                LIMIT_EXCEEDED,
                "200,000",
                () -> scenarios.save(SaveRequest.of("big", Goal.ROIME, ""), tooMany, Progress.NONE));
        assertThat(scenarios.importAll(Collections.emptyIterator())).isEmpty();
        assertThat(desk.repository.writes).isZero();
    }

    @Test
    void listsPageByPage() {
        Stream.of("c", "a", "b", "a").forEach(name -> desk.save(name, item("x", 20)));

        ScenarioPage first = scenarios.list("", 2);
        assertThat(first.scenarios())
                .extracting(revision -> revision.ref().toString())
                .containsExactly("a@2", "b@1");
        assertThat(scenarios.list(first.next().orElseThrow(), 1))
                .isEqualTo(new ScenarioPage(scenarios.history("c"), Optional.empty()));
        assertThatThrownBy(() -> scenarios.list("", 0)).hasMessageStartingWith("limit is 0");
    }

    @Test
    void listsAllBeyondOnePage() {
        Scenario model = desk.save("model", item("x", 20));
        Revision revision = model.revision();
        scenarios.importAll(IntStream.range(0, ScenarioPage.MAX_SIZE)
                .mapToObj(i -> new Revision("n" + i, 1, Desk.NOW, "1", "", revision.goal(), revision.summary()))
                .map(copy -> new Scenario(copy, model.items()))
                .iterator());

        assertThat(scenarios.listAll()).hasSize(ScenarioPage.MAX_SIZE + 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " ", "two\nlines", "spring@3", ".", "..", "half \uD83D"})
    void refusesNamesThatCouldNotBeAskedFor(String name) {
        assertThatThrownBy(() -> SaveRequest.of(name, Goal.ROIME, ""))
                .isInstanceOf(InvalidValueException.class)
                .hasMessageStartingWith("name ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ann@shop", "@3", "春の価格 🍊", "a/b?c%d", "x@٣"})
    void anyOtherNameReadsBackWithAndWithoutARevision(String name) {
        assertThat(ScenarioRef.parse(SaveRequest.of(name, Goal.ROIME, "").name()))
                .isEqualTo(ScenarioRef.latest(name));
        assertThat(ScenarioRef.parse(name + "@12")).isEqualTo(ScenarioRef.of(name, 12));
    }

    @Test
    void picksOneItemOrSaysWhyNot() {
        Scenario saved = desk.save("s", item("a", 20), item("twin", 20), item("twin", 21), item("bad", -1));

        assertThat(saved.item(Optional.of("a"))).isEqualTo(item("a", 20));
        assertFails(INVALID_INPUT, "has 4 items", () -> saved.item(Optional.empty()));
        assertFails(INVALID_INPUT, "2 items with the SKU \"twin\"", () -> saved.item(Optional.of("twin")));
        assertFails(INVALID_INPUT, "unit_cost is -1", () -> saved.item(Optional.of("bad")));
        assertFails(NOT_FOUND, "no item with the SKU \"A\"", () -> saved.item(Optional.of("A")));
    }

    @Test
    void aStoredCatalogueTakesDefaultsButAnUnreadRowStaysInvalid() {
        CatalogEntry unread = new CatalogEntry.Invalid(item("b", 20), "Line 3: max_stock is \"lots\".");
        scenarios.save(
                SaveRequest.of("s", Goal.ROIME, ""),
                ItemSource.of(List.of(CatalogEntry.of(item("a", 20)), unread)),
                Progress.NONE);
        ItemDescription defaults =
                ItemDescription.builder().set(ItemField.MAX_STOCK, 50).build();

        List<CatalogEntry> entries = scenarios
                .show(ScenarioRef.latest("s"))
                .catalog(item -> item.withDefaults(defaults))
                .nextBatch()
                .orElseThrow()
                .entries();

        assertThat(entries.get(0).description().number(ItemField.MAX_STOCK)).hasValue(50);
        assertThat(entries.get(1)).isEqualTo(unread);
    }

    private Saved saveExpecting(int revision) {
        return scenarios.save(
                new SaveRequest("spring", Goal.ROIME, "", OptionalInt.of(revision)),
                source(item("a", 20)),
                Progress.NONE);
    }
}

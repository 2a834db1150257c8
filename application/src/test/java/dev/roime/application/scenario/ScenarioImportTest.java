package dev.roime.application.scenario;

import static dev.roime.application.scenario.Desk.item;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.roime.application.result.Goal;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

class ScenarioImportTest {
    private final Desk home = new Desk();
    private final Desk away = new Desk();

    @Test
    void movesTheWholeHistoryOnceHoweverOftenItIsImported() {
        home.save("a", item("x", 20));
        home.save("a", item("x", 20));
        home.save("b", item("x", 21));

        assertThat(move())
                .containsExactly(
                        new Imported("a", 1, 1, true), new Imported("a", 2, 2, true), new Imported("b", 1, 1, true));
        assertThat(move())
                .containsExactly(
                        new Imported("a", 1, 1, false), new Imported("a", 2, 2, false), new Imported("b", 1, 1, false));
        assertThat(away.scenarios.listAll()).isEqualTo(home.scenarios.listAll());
    }

    @Test
    void keepsBothHistoriesWhenTheyHaveParted() {
        home.save("a", item("x", 20));
        move();
        home.save("a", item("home", 21));
        home.save("a", item("home", 22));
        // Its revision differs from the other side's second in nothing but the items.
        away.save("a", item("away", 21));

        assertThat(move())
                .containsExactly(
                        new Imported("a", 1, 1, false), new Imported("a", 2, 3, true), new Imported("a", 3, 4, true));
        assertThat(away.scenarios.show(ScenarioRef.of("a", 2)).item(Optional.empty()))
                .isEqualTo(item("away", 21));
        assertThat(move()).noneMatch(Imported::added);
    }

    @Test
    void restoresADeletedScenarioUnderItsOldNumbers() {
        List<Scenario> backup = List.of(home.save("a", item("x", 20)), home.save("a", item("x", 21)));
        home.scenarios.delete("a", OptionalInt.empty());
        home.save("a", item("x", 22));

        home.scenarios.importAll(backup.iterator());

        assertThat(home.numbers("a")).containsExactly(1, 2, 3);
        assertThat(home.scenarios.show(ScenarioRef.latest("a")).item(Optional.empty()))
                .isEqualTo(item("x", 22));
    }

    @Test
    void aFaultInTheLastRevisionImportsNothing() {
        Scenario good = home.save("a", item("x", 20));
        Revision badName = new Revision(
                "b@1", 1, Desk.NOW, "1", "", Goal.ROIME, good.revision().summary());

        assertThatThrownBy(() -> away.scenarios.importAll(
                        List.of(good, new Scenario(badName, good.items())).iterator()))
                .hasMessageStartingWith("name is \"b@1\"");
        assertThat(away.scenarios.listAll()).isEmpty();
    }

    private List<Imported> move() {
        return away.scenarios.importAll(home.scenarios.export(Optional.empty()));
    }

    @Test
    void anExportOfAllPassesOverAScenarioThatIsDeletedMeanwhile() {
        List.of("a", "b", "c").forEach(name -> home.save(name, item("x", 20)));
        Iterator<Scenario> export = home.scenarios.export(Optional.empty());

        home.scenarios.delete("b", OptionalInt.empty());

        assertThat(export)
                .toIterable()
                .map(scenario -> scenario.revision().name())
                .containsExactly("a", "c");
    }
}

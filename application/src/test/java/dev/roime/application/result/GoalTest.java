package dev.roime.application.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.roime.domain.budget.Budget;
import dev.roime.domain.objective.Objective;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GoalTest {
    @ParameterizedTest
    @CsvSource({",, roime", "both,, roime profit", "PROFIT,, profit", ", 0.2, hurdle", "roime, 0.2, roime hurdle"})
    void optionsChooseTheRowsAndCanBeRecalled(String objective, Double hurdle, String rows) {
        Goal goal = Goal.fromOptions(objective, hurdle, null, Goal.ROIME);

        assertThat(String.join(" ", goal.objectiveNames())).isEqualTo(rows);
        assertThat(Goal.fromOptions(goal.objectiveOption().orElse(null), hurdle, null, Goal.BOTH))
                .isEqualTo(goal);
    }

    @Test
    void anObjectiveThatIsNotRegisteredCanBeRecalledButNotComputed() {
        Goal stored = Goal.fromUncheckedOptions("gmroi", 0.2, null, Goal.ROIME);

        assertThat(stored.objectiveNames()).containsExactly("gmroi", "hurdle");
        assertThatThrownBy(stored::objectives).hasMessage("objective is \"gmroi\", but must be roime, profit or both.");
        assertThatThrownBy(() -> Goal.fromOptions("gmroi", null, null, Goal.ROIME))
                .hasMessageContaining("must be roime");
    }

    @Test
    void aRegisteredObjectiveCannotTakeANameThatIsInUse() {
        assertThatThrownBy(() -> Objectives.with(List.of(Objective.hurdleRate(0.1))))
                .hasMessageContaining("a name of its own");
    }

    @Test
    void aBudgetGoesWithNoOtherGoal() {
        assertThat(Goal.fromOptions("profit", null, Budget.of(5), Goal.ROIME)).isEqualTo(Goal.within(Budget.of(5)));
        assertThatThrownBy(() -> Goal.fromOptions("roime", null, Budget.of(5), Goal.ROIME))
                .hasMessageContaining("Leave out the objective");
        assertThatThrownBy(() -> Goal.fromOptions(null, 0.1, Budget.of(5), Goal.ROIME))
                .hasMessageContaining("Keep one of them");
    }
}

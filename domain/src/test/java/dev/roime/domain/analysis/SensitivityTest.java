package dev.roime.domain.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.roime.domain.Closeness;
import dev.roime.domain.Items;
import dev.roime.domain.Seeds;
import dev.roime.domain.internal.math.Roots;
import dev.roime.domain.item.Item;
import dev.roime.domain.item.Parameter;
import dev.roime.domain.limit.Limit;
import dev.roime.domain.objective.Objective;
import dev.roime.domain.policy.Figure;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SensitivityTest {
    @Property(seed = "1", tries = 200)
    void everyFormulaAgreesWithFiniteDifferences(@ForAll(supplier = Seeds.class) long seed) {
        Item plain = seed % 2 == 0 ? Items.plain(seed) : Items.taxed(Items.plain(seed), seed);
        Item item = seed % 3 == 0
                ? plain.toBuilder()
                        .holdingRate(plain.holdingCost() / plain.unitCost())
                        .build()
                : plain;

        for (Objective objective : List.of(Objective.maxRoime(), Objective.maxProfit(), Objective.hurdleRate(0.05))) {
            for (Effect effect : Sensitivity.of(item, objective).effects()) {
                double value = effect.parameter().of(item);
                double scale = effect.parameter() == Parameter.STOCK_ELASTICITY ? 1 : value;
                double step = 1e-6 * scale;
                DoubleUnaryOperator figure = steps -> objective
                        .optimize(effect.parameter().set(item, value + steps * step))
                        .evaluation()
                        .orElseThrow()
                        .get(effect.output());
                double difference = value < step
                        ? (4 * figure.applyAsDouble(1) - 3 * figure.applyAsDouble(0) - figure.applyAsDouble(2))
                                / (2 * step)
                        : (figure.applyAsDouble(1) - figure.applyAsDouble(-1)) / (2 * step);
                double size =
                        Closeness.size(objective.optimize(item).evaluation().orElseThrow(), effect.output());

                assertThat(effect.derivative())
                        .as("%s", effect)
                        .isCloseTo(difference, within(1e-6 * (Math.abs(difference) + Math.abs(size) / scale)));
            }
        }
    }

    /** Lemmas 4 to 7 of the paper. The signs are for c, K, h, λ and α, in that order. */
    @Property(seed = "2", tries = 500)
    void theSignRulesHold(@ForAll(supplier = Seeds.class) long seed) {
        Item item = Items.plain(seed);
        PaperConstants constants = PaperConstants.of(item).orElseThrow();
        double b = constants.b();
        double delta = constants.delta();
        double beta = item.demand().stockElasticity();
        List<Effect> effects = Sensitivity.of(item, Objective.maxRoime()).effects();

        assertThat(signs(effects, Figure.PRICE))
                .isEqualTo("+--+-" + (delta < -(2 - beta) * b * b / (b - 1) ? "+" : "-"));
        assertThat(signs(effects, Figure.LOT_SIZE))
                .isEqualTo("-+-+0" + (delta < (2 - beta) * b / (1 - beta) ? "+" : "-"));
        assertThat(signs(effects, Figure.ROIME)).isEqualTo("---+-" + (delta < -(2 - beta) * b ? "+" : "-"));
        assertThat(signs(effects, Figure.CYCLE_TIME))
                .isEqualTo("++--0" + (delta < -(2 - beta) * (2 - beta) * b / (1 - beta) ? "-" : "+"));
    }

    @Test
    void theMainFindingIsASentence() {
        assertThat(Sensitivity.of(Items.paper().build(), Objective.maxRoime()).findings())
                .containsExactly("What matters most: 1% more price sensitivity lowers the return by 3.05% of itself,"
                        + " and 1% more unit cost lowers the return by 1.94% of itself.");
    }

    @Test
    void aLimitedItemIsDifferentiatedNumerically() {
        Item item = Items.paperWith(Limit.fixedPrice(40));

        Sensitivity sensitivity = Sensitivity.of(item, Objective.maxRoime());

        // At a fixed price the lot is proportional to K^(1/(2−β)).
        assertThat(effect(sensitivity, Parameter.ORDER_COST, Figure.LOT_SIZE).elasticity())
                .hasValueCloseTo(1 / 1.7, within(1e-5));
        assertThat(effect(sensitivity, Parameter.ORDER_COST, Figure.PRICE).derivative())
                .isZero();
        assertThat(sensitivity.findings()).hasSize(2).last().asString().contains("solving it again");
    }

    @Test
    void aJumpAtThePresentValueIsReportedAndNotDifferentiated() {
        Item.Builder packs = Items.paper().limit(Limit.packSize(144));
        double atJump = Roots.between(
                cost -> Objective.maxRoime()
                                .optimize(packs.orderCost(cost).build())
                                .optimum()
                                .orElseThrow()
                                .policy()
                                .lotSize()
                        - 200,
                500,
                1000,
                1e-7);

        Sensitivity sensitivity = Sensitivity.of(packs.orderCost(atJump).build(), Objective.maxRoime());

        assertThat(effect(sensitivity, Parameter.ORDER_COST, Figure.LOT_SIZE).derivative())
                .isZero();
        assertThat(sensitivity.findings()).last().asString().contains("jumps or turns at the present", "order_cost");
    }

    @Test
    void anObjectiveWithoutAPolicySaysWhy() {
        Sensitivity sensitivity = Sensitivity.of(Items.paper().unitCost(40).build(), Objective.maxProfit());

        assertThat(sensitivity.effects()).isEmpty();
        assertThat(sensitivity.findings()).singleElement().asString().contains("No policy makes a profit");
    }

    private static Effect effect(Sensitivity sensitivity, Parameter parameter, Figure output) {
        return sensitivity.effects().stream()
                .filter(effect -> effect.parameter() == parameter && effect.output() == output)
                .findFirst()
                .orElseThrow();
    }

    private static String signs(List<Effect> effects, Figure output) {
        return effects.stream()
                .filter(effect -> effect.output() == output)
                .map(effect -> effect.derivative() > 0 ? "+" : effect.derivative() < 0 ? "-" : "0")
                .collect(Collectors.joining());
    }
}

package dev.roime.formats.output;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.roime.application.simulate.SimulatedRule;
import dev.roime.application.simulate.SimulatedRun;
import dev.roime.application.simulate.SimulationAnswer;
import dev.roime.application.simulate.SimulationAnswer.Stretch;
import dev.roime.domain.notice.Notice;
import dev.roime.domain.objective.Status;
import dev.roime.domain.policy.ReorderRule;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;

/** A simulation's answer as rows. */
public final class SimulationReport {
    private SimulationReport() {}

    public static AnswerCodec<SimulationAnswer> codec() {
        return AnswerCodec.of(SimulatedRules.class, SimulatedRules::of, SimulatedRules::toAnswer);
    }

    private record SimulatedRules(
            List<SimulationRow> results,

            @JsonPropertyDescription("The stock at evenly spaced times, for the first rules")
            List<Stretch> stretches,

            List<Notice> details) {
        static SimulatedRules of(SimulationAnswer answer) {
            return new SimulatedRules(
                    answer.rules().stream().map(SimulationRow::of).toList(), answer.stretches(), answer.details());
        }

        SimulationAnswer toAnswer() {
            return SimulationAnswer.of(
                    results.stream().map(SimulationRow::toRule).toList(), stretches, details);
        }
    }

    private record SimulationRow(
            String sku,
            String objective,
            Status status,
            @Cell(ColumnType.MONEY) OptionalDouble price,
            OptionalLong orderAt,
            OptionalLong lotSize,
            @Cell(ColumnType.MONEY) OptionalDouble profitRate,
            @Cell(ColumnType.MONEY) OptionalDouble profitRateSe,
            @Cell(ColumnType.PERCENT) OptionalDouble roime,
            @Cell(ColumnType.PERCENT) OptionalDouble availability,
            @Cell(ColumnType.UNITS) OptionalDouble averageStock,
            @Cell(ColumnType.MONEY) OptionalDouble promisedProfitRate,
            @Cell(ColumnType.PERCENT) OptionalDouble promisedAvailability,
            @Cell(ColumnType.COUNT) OptionalDouble periods,
            String message,
            List<String> notices) {
        static SimulationRow of(SimulatedRule row) {
            return new SimulationRow(
                    row.sku(),
                    row.objective(),
                    row.status(),
                    figure(row, run -> run.rule().price()),
                    units(row, ReorderRule::orderAt),
                    units(row, ReorderRule::lotSize),
                    figure(row, SimulatedRun::profitRate),
                    figure(row, SimulatedRun::profitRateSe),
                    figure(row, SimulatedRun::roime),
                    figure(row, SimulatedRun::availability),
                    figure(row, SimulatedRun::averageStock),
                    figure(row, SimulatedRun::promisedProfitRate),
                    figure(row, SimulatedRun::promisedAvailability),
                    figure(row, SimulatedRun::periods),
                    row.message(),
                    row.codes());
        }

        SimulatedRule toRule() {
            return SimulatedRule.of(sku, objective, status, price.isPresent() ? Optional.of(run()) : Optional.empty())
                    .saying(notices, message);
        }

        private SimulatedRun run() {
            return SimulatedRun.builder(
                            new ReorderRule(price.orElseThrow(), orderAt.orElseThrow(), lotSize.orElseThrow()),
                            periods.orElseThrow())
                    .promisedProfitRate(promisedProfitRate.orElseThrow())
                    .promisedAvailability(promisedAvailability.orElseThrow())
                    .profitRate(profitRate.orElseThrow())
                    .profitRateSe(profitRateSe.orElseThrow())
                    .roime(roime.orElseThrow())
                    .availability(availability.orElseThrow())
                    .averageStock(averageStock.orElseThrow())
                    .build();
        }

        private static OptionalDouble figure(SimulatedRule row, ToDoubleFunction<SimulatedRun> figure) {
            return row.run().stream().mapToDouble(figure).findFirst();
        }

        private static OptionalLong units(SimulatedRule row, ToLongFunction<ReorderRule> units) {
            return row.run().stream().map(SimulatedRun::rule).mapToLong(units).findFirst();
        }
    }
}

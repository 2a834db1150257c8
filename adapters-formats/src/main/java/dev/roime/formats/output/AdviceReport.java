package dev.roime.formats.output;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.roime.application.advice.Advice;
import dev.roime.application.advice.AdviceSummary;
import dev.roime.application.advice.AdviceSummary.Setting;
import dev.roime.application.advice.AdviceSummary.TotalGain;
import dev.roime.application.plan.Totals;
import dev.roime.domain.item.Period;
import dev.roime.domain.notice.Notice;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Advice for any output format, and back from its JSON. */
public final class AdviceReport {
    private AdviceReport() {}

    public static AnswerCodec<Advice> codec() {
        return AnswerCodec.of(ShopAdvice.class, ShopAdvice::of, ShopAdvice::toAdvice)
                .withSheets(AdviceSheets::of);
    }

    private record ShopAdvice(
            List<AdviceRow> results,

            @JsonPropertyDescription("Profit per period over today's prices, with its 80% range")
            TotalGain gain,

            @JsonPropertyDescription("Today's prices, each with its best ordering")
            Money today,

            @JsonPropertyDescription("The advice first, then the other aims within the same limits")
            List<Money> plans,

            Optional<Period> period,

            @JsonPropertyDescription("What was given and assumed")
            List<Setting> settings,

            @JsonPropertyDescription("How well the fit predicted the last periods")
            Optional<Notice> accuracy,

            List<Notice> details) {
        static ShopAdvice of(Advice advice) {
            AdviceSummary summary = advice.summary();
            return new ShopAdvice(
                    advice.items().stream().map(AdviceRow::of).toList(),
                    summary.gain(),
                    Money.of(summary.today()),
                    summary.plans().stream().map(Money::of).toList(),
                    summary.period(),
                    summary.settings(),
                    summary.accuracy(),
                    summary.notices());
        }

        Advice toAdvice() {
            return Advice.of(
                    results.stream().map(AdviceRow::toItem).toList(),
                    AdviceSummary.builder(
                                    today.toTotals(),
                                    plans.stream().map(Money::toTotals).toList(),
                                    gain)
                            .period(period)
                            .settings(settings)
                            .accuracy(accuracy)
                            .notices(details)
                            .build());
        }
    }

    private record Money(String objective, double expenseRate, double profitRate, OptionalDouble roime) {
        static Money of(Totals totals) {
            return new Money(totals.objective(), totals.expenseRate(), totals.profitRate(), totals.roime());
        }

        Totals toTotals() {
            return new Totals(objective, expenseRate, profitRate, OptionalDouble.empty(), OptionalDouble.empty());
        }
    }
}

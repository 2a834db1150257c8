package dev.roime.formats.internal.answer;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.roime.application.advice.AdviceSummary;
import dev.roime.application.advice.AdviceSummary.Setting;
import dev.roime.application.advice.AdviceSummary.TotalGain;
import dev.roime.application.plan.Totals;
import dev.roime.domain.item.Period;
import dev.roime.domain.notice.Notice;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The keys that advice has beside its rows, when it is given and when it is stored. */
public record AdviceFacts(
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
    public static AdviceFacts of(AdviceSummary summary) {
        return new AdviceFacts(
                summary.gain(),
                Money.of(summary.today()),
                summary.plans().stream().map(Money::of).toList(),
                summary.period(),
                summary.settings(),
                summary.accuracy(),
                summary.notices());
    }

    public AdviceSummary toSummary() {
        return AdviceSummary.builder(
                        today.toTotals(), plans.stream().map(Money::toTotals).toList(), gain)
                .period(period)
                .settings(settings)
                .accuracy(accuracy)
                .notices(details)
                .build();
    }

    /** The totals of one aim. */
    public record Money(String objective, double expenseRate, double profitRate, OptionalDouble roime) {
        static Money of(Totals totals) {
            return new Money(totals.objective(), totals.expenseRate(), totals.profitRate(), totals.roime());
        }

        Totals toTotals() {
            return new Totals(objective, expenseRate, profitRate, OptionalDouble.empty(), OptionalDouble.empty());
        }
    }
}

package dev.roime.formats.output;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import com.fasterxml.jackson.core.JsonProcessingException;
import dev.roime.application.RoimeException;
import dev.roime.application.advice.Advice;
import dev.roime.application.advice.AdviceSummary;
import dev.roime.application.advice.AdviceSummary.Setting;
import dev.roime.application.advice.AdviceSummary.TotalGain;
import dev.roime.application.advice.AdvisedItem;
import dev.roime.application.advice.FittedHistory;
import dev.roime.application.plan.Totals;
import dev.roime.domain.advice.PricePoint;
import dev.roime.domain.item.Period;
import dev.roime.domain.notice.Notice;
import dev.roime.formats.input.InputFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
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

    /** For rows alone, which are read from a whole advice too. */
    public static AnswerCodec<List<AdvisedItem>> rows() {
        return AnswerCodec.of(
                AdviceRows.class,
                items -> new AdviceRows(items.stream().map(AdviceRow::of).toList()),
                rows -> rows.results().stream().map(AdviceRow::toItem).toList());
    }

    public static AnswerCodec<List<PricePoint>> priceCurve() {
        return AnswerCodec.of(ProfitByPrice.class, ProfitByPrice::new, ProfitByPrice::results);
    }

    /**
     * Reads advice that a user has sent back.
     *
     * @throws RoimeException if the file is not the JSON that this codec writes
     */
    public static <A> A read(InputFile file, AnswerCodec<A> codec) {
        try (InputStream json = Files.newInputStream(file.path())) {
            return codec.read(json);
        } catch (JsonProcessingException | IllegalArgumentException e) {
            String cause = e instanceof JsonProcessingException syntax ? syntax.getOriginalMessage() : e.getMessage();
            throw new RoimeException(
                    RoimeException.Kind.INVALID_INPUT, file.name() + " is not advice in JSON: " + cause, e);
        } catch (IOException e) {
            throw file.unreadable(e);
        }
    }

    private record AdviceRows(List<AdviceRow> results) {}

    private record ProfitByPrice(List<PricePoint> results) {}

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

            @JsonInclude(JsonInclude.Include.NON_EMPTY)
            @JsonPropertyDescription("Each item's last periods beside its fit, if asked for")
            List<FittedHistory> histories,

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
                    advice.histories(),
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
                                    .build())
                    .withHistories(histories);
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

package dev.roime.formats.output;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import dev.roime.application.RoimeException;
import dev.roime.application.advice.Advice;
import dev.roime.application.advice.AdviceSummary.Setting;
import dev.roime.application.advice.AdvisedItem;
import dev.roime.application.advice.FittedHistory;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.result.Goal;
import dev.roime.domain.InvalidValueException;
import dev.roime.domain.advice.PricePoint;
import dev.roime.formats.input.InputFile;
import dev.roime.formats.internal.answer.AdviceFacts;
import dev.roime.formats.json.Json;
import dev.roime.formats.option.OptionText;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;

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
            if (e instanceof InvalidValueException edit
                    && ItemField.withKey(edit.name()).isPresent()) {
                throw edit;
            }
            String cause = e instanceof JsonProcessingException syntax ? syntax.getOriginalMessage() : e.getMessage();
            throw new RoimeException(
                    RoimeException.Kind.INVALID_INPUT, file.name() + " is not advice in JSON: " + cause, e);
        } catch (IOException e) {
            throw file.unreadable(e);
        }
    }

    /** Whether the file starts as the JSON of advice does. */
    public static boolean isAdvice(InputFile file) {
        try (InputStream bytes = Files.newInputStream(file.path());
                JsonParser json = Json.parser(bytes)) {
            return json.nextToken() == JsonToken.START_OBJECT
                    && "results".equals(json.nextFieldName())
                    && json.nextToken() == JsonToken.START_ARRAY
                    && json.nextToken() == JsonToken.START_OBJECT
                    && item(Json.read(json, JsonNode.class)).isPresent();
        } catch (IOException | IllegalArgumentException e) {
            return false;
        }
    }

    /** A row of an answer's JSON, if it is one of advice. */
    public static Optional<AdvisedItem> item(JsonNode row) {
        return row.has("action") ? Optional.of(Json.read(row, AdviceRow.class).toItem()) : Optional.empty();
    }

    /** The goal that the advice's settings tell of. */
    public static Goal goal(Advice advice) {
        for (Setting setting : advice.summary().settings()) {
            if (setting.option().equals("budget")) {
                return Goal.within(OptionText.budget(setting.value()));
            } else if (setting.option().equals("hurdle")) {
                return Goal.hurdleRate(OptionText.share("hurdle", setting.value()));
            } else if (setting.option().equals("objective")) {
                return Goal.fromUncheckedOptions(setting.value(), null, null, Goal.PROFIT);
            }
        }
        return Goal.PROFIT;
    }

    private record AdviceRows(List<AdviceRow> results) {}

    private record ProfitByPrice(List<PricePoint> results) {}

    private record ShopAdvice(
            List<AdviceRow> results,
            @JsonUnwrapped AdviceFacts facts,

            @JsonInclude(JsonInclude.Include.NON_EMPTY)
            @JsonPropertyDescription("Each item's last periods beside its fit, if asked for")
            List<FittedHistory> histories) {
        static ShopAdvice of(Advice advice) {
            return new ShopAdvice(
                    advice.items().stream().map(AdviceRow::of).toList(),
                    AdviceFacts.of(advice.summary()),
                    advice.histories());
        }

        Advice toAdvice() {
            return Advice.of(results.stream().map(AdviceRow::toItem).toList(), facts.toSummary())
                    .withHistories(histories);
        }
    }
}

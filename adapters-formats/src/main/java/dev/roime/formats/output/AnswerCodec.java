package dev.roime.formats.output;

import com.fasterxml.jackson.core.JsonParser;
import dev.roime.domain.notice.Notice;
import dev.roime.formats.json.Json;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * The one definition of a use case's answer outside the application: a record, from which come the {@link Report} for
 * every format, the client's reader and the OpenAPI schema.
 *
 * <p>The record has a list of rows named {@code results}; its other components are the report's extras. A row is a
 * {@code Result} or a record, whose components are columns: text, enums, dates, numbers, optionals of these, and lists
 * of names. Jackson's annotations apply: {@code JsonUnwrapped} on a record, a {@code Result}, an {@code Evaluation}, an
 * {@code ItemDescription}, a {@code PlanSummary} or a {@code Revision}; {@code JsonInclude}; {@code JsonProperty}; and {@code
 * JsonPropertyDescription}. Of two columns with one name, the first is written.
 *
 * @param <A> the application's answer
 */
public final class AnswerCodec<A> {
    private final Layout<A, ?> layout;

    private final Function<A, Optional<Sheets>> sheets;

    private AnswerCodec(Layout<A, ?> layout, Function<A, Optional<Sheets>> sheets) {
        this.layout = layout;
        this.sheets = sheets;
    }

    public static <A, R extends Record> AnswerCodec<A> of(
            Class<R> record, Function<A, R> toRecord, Function<R, A> toAnswer) {
        return new AnswerCodec<>(new Layout<>(record, toRecord, toAnswer), answer -> Optional.empty());
    }

    /** This codec with a workbook of its own: tables by the sheet's name, from the answer and the report's notices. */
    AnswerCodec<A> withSheets(BiFunction<A, List<Notice>, Map<String, Table<?>>> tables) {
        return new AnswerCodec<>(layout, answer -> Optional.of(new Sheets(notices -> tables.apply(answer, notices))));
    }

    public Class<? extends Record> recordType() {
        return layout.record();
    }

    public Report report(A answer) {
        Report report = RecordReport.of(layout.toRecord().apply(answer));
        return sheets.apply(answer).map(own -> report.with(Sheets.KEY, own)).orElse(report);
    }

    /**
     * Reads a report's JSON back, and leaves the stream open.
     *
     * @throws IllegalArgumentException if it is JSON of another shape
     */
    public A read(InputStream json) throws IOException {
        try (JsonParser parser = Json.answerParser(json)) {
            return layout.read(parser);
        }
    }

    private record Layout<A, R extends Record>(Class<R> record, Function<A, R> toRecord, Function<R, A> toAnswer) {
        A read(JsonParser json) throws IOException {
            return toAnswer.apply(Json.read(json, record));
        }
    }
}

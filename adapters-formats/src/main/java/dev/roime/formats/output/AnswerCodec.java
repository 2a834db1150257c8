package dev.roime.formats.output;

import com.fasterxml.jackson.core.JsonParser;
import dev.roime.domain.notice.Notice;
import dev.roime.formats.json.Json;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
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
    private final Class<? extends Record> recordType;
    private final Function<A, Report> report;
    private final Reader<A> reader;

    /** Reads an answer from a parser that stands before its first token. */
    interface Reader<A> {
        A read(JsonParser json) throws IOException;
    }

    private AnswerCodec(Class<? extends Record> recordType, Function<A, Report> report, Reader<A> reader) {
        this.recordType = recordType;
        this.report = report;
        this.reader = reader;
    }

    public static <A, R extends Record> AnswerCodec<A> of(
            Class<R> record, Function<A, R> toRecord, Function<R, A> toAnswer) {
        return new AnswerCodec<>(
                record,
                answer -> RecordReport.of(toRecord.apply(answer)),
                json -> toAnswer.apply(Json.read(json, record)));
    }

    /** For an answer with columns that the user names. The record gives only the schema, of the other columns. */
    static <A> AnswerCodec<A> withOwnColumns(
            Class<? extends Record> record, Function<A, Report> report, Reader<A> reader) {
        return new AnswerCodec<>(record, report, reader);
    }

    /** This codec with a workbook of its own: tables by the sheet's name, from the answer and the report's notices. */
    AnswerCodec<A> withSheets(BiFunction<A, List<Notice>, Map<String, Table<?>>> tables) {
        return new AnswerCodec<>(
                recordType,
                answer -> report(answer).with(Sheets.KEY, new Sheets(notices -> tables.apply(answer, notices))),
                reader);
    }

    public Class<? extends Record> recordType() {
        return recordType;
    }

    public Report report(A answer) {
        return report.apply(answer);
    }

    /**
     * Reads a report's JSON back, and leaves the stream open.
     *
     * @throws IllegalArgumentException if it is JSON of another shape
     */
    public A read(InputStream json) throws IOException {
        try (JsonParser parser = Json.answerParser(json)) {
            return reader.read(parser);
        }
    }
}

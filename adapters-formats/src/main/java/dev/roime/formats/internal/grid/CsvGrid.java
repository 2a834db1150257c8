package dev.roime.formats.internal.grid;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CloseableIterator;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import dev.roime.application.RoimeException;
import dev.roime.formats.stream.SizeLimit;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A text file, split by one separator. */
record CsvGrid(TextFile text, char separator) implements Grid {
    private static final int MAX_RECORD = (int) SizeLimit.CSV_RECORD.bytes();
    private static final String SEPARATORS = ",;\t|";

    static List<Grid> candidates(TextFile text) {
        return SEPARATORS
                .chars()
                .<Grid>mapToObj(separator -> new CsvGrid(text, (char) separator))
                .toList();
    }

    @Override
    public Format format() {
        return Format.CSV;
    }

    @Override
    public String name() {
        return String.valueOf(separator);
    }

    @Override
    public Point point() {
        if (separator != ',') {
            return Point.UNKNOWN;
        }
        // Without quotation marks, no cell of a comma-separated file can hold a decimal comma.
        return text.mayQuote() ? Point.LIKELY_DECIMAL : Point.DECIMAL;
    }

    @Override
    public Cursor open() {
        try {
            return new CsvCursor();
        } catch (IOException e) {
            throw text.unreadable(e);
        }
    }

    private final class CsvCursor implements Cursor {
        private final Collector collector = new Collector();
        private final CloseableIterator<Rows> records;
        private @Nullable RoimeException fault;

        CsvCursor() throws IOException {
            records = CsvReader.builder()
                    .fieldSeparator(separator)
                    .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                    .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                    .skipEmptyLines(false)
                    .allowUnclosedQuote(false)
                    .trimWhitespacesAroundQuotes(text.mayQuote())
                    .maxBufferSize(2 * MAX_RECORD)
                    .build(collector, text.reader())
                    .iterator();
        }

        @Override
        public Rows next() {
            if (fault != null) {
                throw fault;
            }
            try {
                return records.hasNext() ? records.next() : collector.take();
            } catch (UncheckedIOException e) {
                throw text.unreadable(Objects.requireNonNull(e.getCause()));
            } catch (CsvParseException e) {
                // The rows before the fault come first: they show whether this separator is the right one at all.
                fault = explain(e);
                Rows before = collector.take();
                return before.size() > 0 ? before : next();
            }
        }

        @Override
        public void close() {
            try {
                records.close();
            } catch (IOException e) {
                throw text.unreadable(e);
            }
        }

        private RoimeException explain(CsvParseException thrown) {
            Throwable cause = Objects.requireNonNullElse(thrown.getCause(), thrown);
            if (cause instanceof RoimeException refusal) {
                return refusal;
            }
            if (String.valueOf(cause.getMessage()).contains("buffer size")) {
                return collector.tooLong();
            }
            return RoimeException.invalidInput(
                    collector.place() + " has a quotation mark that does not close at the end"
                            + " of its cell. Put the whole cell in quotation marks, and double each one inside it.");
        }
    }

    /** Gathers records into blocks, and gives the parser a block whenever one is full. */
    private final class Collector extends AbstractBaseCsvCallbackHandler<Rows> {
        private Rows rows = new Rows();
        private int recordLength;

        @Override
        protected void handleField(int column, char[] buffer, int offset, int length, boolean quoted) {
            recordLength += length;
            if (column >= MAX_COLUMNS) {
                throw beyondLimit(" has more than the limit of 2,000 columns. Delete those that Roime does not read.");
            }
            if (recordLength > MAX_RECORD) {
                throw tooLong();
            }
            rows.add(buffer, offset, offset + length, quoted ? Rows.Form.EXACT : Rows.Form.BARE);
        }

        @Override
        protected @Nullable Rows buildRecord() {
            recordLength = 0;
            rows.endRow(getStartingLineNumber());
            return rows.isFull() ? take() : null;
        }

        Rows take() {
            Rows taken = rows;
            rows = taken.successor();
            return taken;
        }

        String place() {
            return text.file().name() + ", line " + getStartingLineNumber() + ",";
        }

        RoimeException tooLong() {
            return beyondLimit(
                    " starts a record longer than the limit of 1 MB. Look for a quotation mark that is never closed.");
        }

        private RoimeException beyondLimit(String complaint) {
            return new RoimeException(RoimeException.Kind.LIMIT_EXCEEDED, place() + complaint);
        }
    }
}

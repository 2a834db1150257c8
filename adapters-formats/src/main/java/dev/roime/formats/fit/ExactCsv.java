package dev.roime.formats.fit;

import com.fasterxml.jackson.core.io.NumberOutput;
import dev.roime.formats.internal.text.FormulaGuard;
import java.io.BufferedWriter;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;

/**
 * Writes CSV that a {@code Table} reads back exactly. Text is always quoted, which keeps its spaces and keeps an item
 * named "Total". Commas separate and no number holds one, so a point can only be a decimal point.
 */
final class ExactCsv implements Flushable {
    private final Writer out;
    private boolean rowStarted;

    ExactCsv(OutputStream bytes) {
        out = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8), 1 << 16);
    }

    /** The empty string gives an empty cell. */
    void text(String text) throws IOException {
        separate();
        if (!text.isEmpty()) {
            out.write('"');
            out.write(FormulaGuard.add(text).replace("\"", "\"\""));
            out.write('"');
        }
    }

    /** NaN gives an empty cell. */
    void number(double value) throws IOException {
        separate();
        if (!Double.isNaN(value)) {
            out.write(NumberOutput.toString(value, true));
        }
    }

    void endRow() throws IOException {
        out.write('\n');
        rowStarted = false;
    }

    @Override
    public void flush() throws IOException {
        out.flush();
    }

    private void separate() throws IOException {
        if (rowStarted) {
            out.write(',');
        }
        rowStarted = true;
    }
}

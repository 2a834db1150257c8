package dev.roime.formats.input.table;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.BufferedWriter;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;

/**
 * Writes CSV that a {@link Table} reads back exactly. Text is always quoted, which keeps its spaces and keeps an item
 * named "Total". Commas separate and no number holds one, so a point can only be a decimal point.
 */
public final class ExactCsv implements Flushable {
    private final Writer out;
    private boolean rowStarted;

    public ExactCsv(OutputStream bytes) {
        out = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8), 1 << 16);
    }

    /** The empty string gives an empty cell. */
    public void text(String text) throws IOException {
        separate();
        if (!text.isEmpty()) {
            out.write(Table.needsApostrophe(text) ? "\"'" : "\"");
            out.write(text.replace("\"", "\"\""));
            out.write('"');
        }
    }

    /** NaN gives an empty cell. */
    public void number(double value) throws IOException {
        separate();
        if (!Double.isNaN(value)) {
            out.write(NumberOutput.toString(value, true));
        }
    }

    public void endRow() throws IOException {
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

package dev.roime.formats.output;

import dev.roime.application.RoimeException;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** Writes a table in one format, some rows at a time. */
interface RowWriter<R> {
    /** Does the part of the work that any thread may do. The outputs then run on one thread, in the rows' order. */
    Output format(List<R> rows);

    /** Writes what follows the last row, and flushes. */
    void finish(Map<String, Object> extras) throws IOException;

    static void perform(Output output) {
        try {
            output.write();
        } catch (IOException e) {
            throw new RoimeException(
                    RoimeException.Kind.OUTPUT_FAILED, "The output could not be written: " + e.getMessage(), e);
        }
    }

    @FunctionalInterface
    interface Output {
        void write() throws IOException;
    }
}

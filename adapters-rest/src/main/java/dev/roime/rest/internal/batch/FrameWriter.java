package dev.roime.rest.internal.batch;

import dev.roime.application.RoimeException;
import dev.roime.application.catalog.CatalogEntry;
import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.plan.PlannedItem;
import dev.roime.application.result.Result;
import dev.roime.domain.notice.Notice;
import dev.roime.domain.objective.Outcome;
import dev.roime.domain.policy.Evaluation;
import dev.roime.domain.policy.Policy;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.BiConsumer;

/** Encodes rows as {@link Frames}. {@link FrameReader} mirrors it. An absent number is NaN. */
final class FrameWriter {
    private static final int USUAL_ROW_BYTES = 256;

    /** A frame ends early at this size, which leaves room for one more row of the longest texts. */
    private static final int FULL_BYTES = 1 << 20;

    private ByteBuffer bytes;

    private FrameWriter(int rows) {
        bytes = ByteBuffer.allocate((rows + 1) * USUAL_ROW_BYTES);
    }

    static <R> FrameWriter of(List<R> rows, BiConsumer<FrameWriter, R> row) {
        FrameWriter frames = new FrameWriter(rows.size());
        for (int next = 0; next < rows.size(); ) {
            int start = frames.bytes.position();
            frames.room(Integer.BYTES).putInt(0);
            int last = Math.min(rows.size(), next + Frames.MAX_ROWS);
            while (next < last && frames.bytes.position() - start < FULL_BYTES) {
                row.accept(frames, rows.get(next++));
            }
            frames.bytes.putInt(start, frames.bytes.position() - start - Integer.BYTES);
        }
        return frames;
    }

    /** The action that writes the frames, for the thread that keeps them in order. */
    Runnable writing(OutputStream out) {
        return () -> {
            try {
                out.write(bytes.array(), 0, bytes.position());
            } catch (IOException e) {
                throw new RoimeException(
                        RoimeException.Kind.OUTPUT_FAILED, "The rows could not be sent: " + e.getMessage(), e);
            }
        };
    }

    void planned(PlannedItem item) {
        entry(item.entry());
        count(item.results().size());
        item.results().forEach(this::result);
    }

    void entry(CatalogEntry entry) {
        ItemDescription item = entry.description();
        for (int position = 0; position < Frames.FIELDS.size(); position++) {
            ItemField field = Frames.FIELDS.get(position);
            if (item.has(field)) {
                count(position + 1);
                if (field.kind() == ItemField.Kind.TEXT) {
                    text(item.text(field).orElseThrow());
                } else {
                    number(item.number(field).orElseThrow());
                }
            }
        }
        count(0);
        count(entry.notices().size());
        entry.notices().forEach(this::notice);
        texts(entry instanceof CatalogEntry.Invalid invalid ? List.of(invalid.problem()) : List.of());
    }

    void texts(List<String> texts) {
        count(texts.size());
        for (int i = 0; i < texts.size(); i++) {
            text(texts.get(i));
        }
    }

    private void result(Result result) {
        Outcome outcome = result.outcome();
        text(result.objective());
        count(Frames.STATUSES.indexOf(outcome.status()));
        if (outcome.evaluation().isPresent()) {
            evaluation(outcome.evaluation().get());
        } else {
            number(Double.NaN);
        }
        texts(outcome.binding());
        text(outcome.message());
        texts(outcome.codes());
        if (result.baseline().isPresent()) {
            number(result.baseline().get().profitRate());
            number(result.baseline().get().roime());
        } else {
            number(Double.NaN);
        }
    }

    private void evaluation(Evaluation figures) {
        Policy policy = figures.policy();
        number(policy.price());
        number(policy.orderLevel());
        number(policy.reorderPoint());
        number(policy.lotSize());
        number(figures.cycleTime());
        number(figures.inventoryCostPerUnit());
        number(figures.expenseRate());
        number(figures.profitRate());
        number(figures.roime());
        number(figures.orderAt());
        number(figures.availability().orElse(Double.NaN));
    }

    private void notice(Notice notice) {
        text(notice.code());
        texts(notice.fields());
        count(notice.figures().size());
        notice.figures().forEach((name, figure) -> {
            text(name);
            number(figure);
        });
        count(notice.remedy().size());
        notice.remedy().forEach((option, value) -> {
            text(option);
            text(value);
        });
        text(notice.message());
    }

    /** In UTF-16, which keeps even half a surrogate pair. */
    private void text(String text) {
        count(text.length());
        ByteBuffer target = room(Character.BYTES * text.length());
        for (int i = 0; i < text.length(); i++) {
            target.putChar(text.charAt(i));
        }
    }

    /** One byte where it fits; otherwise a negative byte and four more. */
    private void count(int count) {
        if (count <= Byte.MAX_VALUE) {
            room(1).put((byte) count);
        } else {
            room(1 + Integer.BYTES).put((byte) -1).putInt(count);
        }
    }

    private void number(double value) {
        room(Double.BYTES).putDouble(value);
    }

    private ByteBuffer room(int needed) {
        if (bytes.remaining() < needed) {
            bytes = ByteBuffer.allocate(2 * (bytes.position() + needed)).put(bytes.flip());
        }
        return bytes;
    }
}

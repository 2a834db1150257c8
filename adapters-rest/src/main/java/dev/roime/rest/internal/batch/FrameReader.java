package dev.roime.rest.internal.batch;

import dev.roime.application.catalog.CatalogEntry;
import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.plan.PlannedItem;
import dev.roime.application.result.Result;
import dev.roime.domain.notice.Notice;
import dev.roime.domain.objective.Outcome;
import dev.roime.domain.policy.Evaluation;
import dev.roime.domain.policy.Policy;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;

/** Decodes one frame of a {@link FrameWriter}. A frame of another shape is an {@code IllegalArgumentException}. */
final class FrameReader {
    private final ByteBuffer bytes;
    private final ItemDescription.Builder item = ItemDescription.builder();

    FrameReader(ByteBuffer bytes) {
        this.bytes = bytes;
    }

    <R> List<R> rows(Function<FrameReader, R> row) {
        List<R> rows = new ArrayList<>(Frames.MAX_ROWS);
        try {
            while (bytes.hasRemaining()) {
                if (rows.size() == Frames.MAX_ROWS) {
                    throw new IllegalArgumentException("A frame has too many rows.");
                }
                rows.add(row.apply(this));
            }
        } catch (BufferUnderflowException | IndexOutOfBoundsException e) {
            throw new IllegalArgumentException("A frame is malformed.", e);
        }
        return rows;
    }

    PlannedItem planned() {
        CatalogEntry entry = entry();
        return new PlannedItem(entry, list(() -> result(entry.description())));
    }

    CatalogEntry entry() {
        item.clear();
        for (int position = count(); position != 0; position = count()) {
            ItemField field = Frames.FIELDS.get(position - 1);
            if (field.kind() == ItemField.Kind.TEXT) {
                item.set(field, text());
            } else {
                item.set(field, bytes.getDouble());
            }
        }
        List<Notice> notices = list(this::notice);
        List<String> problem = texts();
        if (!problem.isEmpty()) {
            return new CatalogEntry.Invalid(item.build(), problem.get(0), notices);
        }
        CatalogEntry entry = CatalogEntry.of(item.build());
        return entry instanceof CatalogEntry.Valid valid && !notices.isEmpty()
                ? new CatalogEntry.Valid(valid.description(), valid.item(), notices)
                : entry;
    }

    List<String> texts() {
        return list(this::text);
    }

    private Result result(ItemDescription description) {
        String objective = text();
        Outcome outcome = new Outcome(Frames.STATUSES.get(count()), evaluation(), texts(), text());
        List<String> codes = texts();
        double profitToday = bytes.getDouble();
        return new Result(
                description,
                objective,
                codes.isEmpty() ? outcome : outcome.withCodes(codes),
                Double.isNaN(profitToday)
                        ? Optional.empty()
                        : Optional.of(new Result.Baseline(profitToday, bytes.getDouble())));
    }

    private Optional<Evaluation> evaluation() {
        double price = bytes.getDouble();
        return Double.isNaN(price)
                ? Optional.empty()
                : Optional.of(new Evaluation(
                        new Policy(price, bytes.getDouble(), bytes.getDouble(), bytes.getDouble()),
                        bytes.getDouble(),
                        bytes.getDouble(),
                        bytes.getDouble(),
                        bytes.getDouble(),
                        bytes.getDouble(),
                        bytes.getDouble(),
                        optionalNumber()));
    }

    private Notice notice() {
        Notice.Builder notice = Notice.about(text(), texts());
        for (int figures = count(); figures > 0; figures--) {
            notice.figure(text(), bytes.getDouble());
        }
        for (int options = count(); options > 0; options--) {
            notice.remedy(text(), text());
        }
        return notice.verbatim(text());
    }

    private <T> List<T> list(Supplier<T> element) {
        int count = count();
        if (count <= 1) {
            return count == 0 ? List.of() : List.of(element.get());
        }
        List<T> list = new ArrayList<>();
        while (list.size() < count) {
            list.add(element.get());
        }
        return list;
    }

    private String text() {
        int length = count();
        if (length > bytes.remaining()) {
            throw new BufferUnderflowException();
        }
        char[] text = new char[length];
        for (int i = 0; i < length; i++) {
            text[i] = bytes.getChar();
        }
        return String.valueOf(text);
    }

    private OptionalDouble optionalNumber() {
        double value = bytes.getDouble();
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    private int count() {
        byte small = bytes.get();
        return small >= 0 ? small : bytes.getInt() & Integer.MAX_VALUE;
    }
}

package dev.roime.rest.internal.batch;

import dev.roime.application.catalog.ItemField;
import dev.roime.domain.objective.Status;
import dev.roime.formats.stream.SizeLimit;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A stream of frames, each after its length, up to an empty one. A frame holds some rows of a catalogue or of a plan, so
 * that every core can encode and decode. Enums travel as their positions, so the stream starts with a hash of them.
 */
public final class Frames {
    public static final String MEDIA_TYPE = "application/vnd.roime.frames";

    static final int MAX_ROWS = 1024;
    static final List<ItemField> FIELDS = List.of(ItemField.values());
    static final List<Status> STATUSES = List.of(Status.values());

    private static final int LAYOUT = Stream.of(FIELDS, STATUSES)
            .flatMap(List::stream)
            .map(Enum::name)
            .toList()
            .hashCode();

    private Frames() {}

    static void start(OutputStream out) throws IOException {
        writeInt(LAYOUT, out);
    }

    static void end(OutputStream out) throws IOException {
        writeInt(0, out);
    }

    static void expectStart(InputStream in) throws IOException {
        if (read(in, Integer.BYTES).getInt() != LAYOUT) {
            throw new IllegalArgumentException("The frames are those of another build of Roime.");
        }
    }

    static Optional<FrameReader> next(InputStream in) throws IOException {
        int length = read(in, Integer.BYTES).getInt();
        SizeLimit.FRAME.check(Integer.toUnsignedLong(length));
        return length == 0 ? Optional.empty() : Optional.of(new FrameReader(read(in, length)));
    }

    private static ByteBuffer read(InputStream in, int length) throws IOException {
        byte[] bytes = new byte[length];
        if (in.readNBytes(bytes, 0, length) < length) {
            throw new EOFException("The frames are cut short.");
        }
        return ByteBuffer.wrap(bytes);
    }

    private static void writeInt(int value, OutputStream out) throws IOException {
        out.write(ByteBuffer.allocate(Integer.BYTES).putInt(value).array());
    }
}

package dev.roime.formats.input;

import dev.roime.application.RoimeException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** Recognises and unpacks gzip, without letting a small file fill the disk. */
final class Gzip {
    private static final byte[] SIGNATURE = {0x1F, (byte) 0x8B};
    private static final int BUFFER = 1 << 16;

    /** Tables shrink 5 to 50 times; one repeated byte shrinks 1,000 times. */
    private static final int MAX_RATIO = 200;

    /** Up to this size, a file does no harm however well it is packed. */
    private static final long ALWAYS_ALLOWED = 64L << 20;

    private Gzip() {}

    static boolean isPacked(InputFile file) throws IOException {
        try (InputStream bytes = Files.newInputStream(file.path())) {
            return Arrays.equals(bytes.readNBytes(SIGNATURE.length), SIGNATURE);
        }
    }

    static void unpack(InputFile packed, OutputStream target, long maxBytes) throws IOException {
        long limit = Math.min(maxBytes, Math.max(ALWAYS_ALLOWED, MAX_RATIO * Files.size(packed.path())));
        try (InputStream source = Files.newInputStream(packed.path());
                InputStream bytes = new GZIPInputStream(source, BUFFER)) {
            byte[] chunk = new byte[BUFFER];
            long size = 0;
            for (int count = bytes.read(chunk); count >= 0; count = bytes.read(chunk)) {
                size += count;
                if (size > limit) {
                    throw tooLarge(packed, limit);
                }
                target.write(chunk, 0, count);
            }
        } catch (ZipException | EOFException e) {
            throw new RoimeException(
                    RoimeException.Kind.INVALID_INPUT,
                    packed.name() + " is a gzip file that is damaged or cut short. Download or pack it again.",
                    e);
        }
    }

    private static RoimeException tooLarge(InputFile packed, long limit) {
        String size = limit >= 1 << 20 ? (limit >> 20) + " MB" : limit + " bytes";
        return new RoimeException(
                RoimeException.Kind.LIMIT_EXCEEDED,
                packed.name() + " unpacks to more than the limit of " + size
                        + ". If it is sound, unpack it and read it as a local file.");
    }
}

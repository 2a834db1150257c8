package dev.roime.formats.internal.grid;

import dev.roime.application.RoimeException;
import dev.roime.domain.notice.Notice;
import dev.roime.formats.input.InputFile;
import dev.roime.formats.input.ReadCode;
import dev.roime.formats.input.ReadOptions;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/**
 * A text file whose encoding is known: from its byte-order mark, the user's word or its bytes, in that order.
 *
 * @param mayQuote false only if the file certainly has no quotation mark
 */
record TextFile(InputFile file, Charset charset, boolean mayQuote) {
    static TextFile of(InputFile file, byte[] head, ReadOptions options) throws IOException {
        String start = new String(head, StandardCharsets.ISO_8859_1);
        Optional<Charset> known = marked(start).or(options::encoding).or(() -> unmarkedUtf16(start));
        if (known.isPresent()) {
            return new TextFile(file, known.get(), true);
        }
        if (start.startsWith("%PDF") || controlCharacters(start) > Math.max(1, head.length / 100)) {
            throw RoimeException.invalidInput(file.name() + " is not text or a workbook. Give CSV, TSV, XLSX or JSON.");
        }
        ByteCensus census = ByteCensus.of(file.path());
        Charset charset = census.ascii() || isUtf8(file) ? StandardCharsets.UTF_8 : CodePage.of(file, options);
        return new TextFile(file, charset, census.quotes());
    }

    /**
     * Starts after any byte-order mark, ends before any closing Ctrl-Z, and throws {@link CharacterCodingException}
     * sooner than garble a name.
     */
    Reader reader() throws IOException {
        InputStream bytes = TextBytes.open(file.path(), charset);
        PushbackReader reader = new PushbackReader(new InputStreamReader(bytes, charset.newDecoder()));
        try {
            int first = reader.read();
            if (first >= 0 && first != '\uFEFF') {
                reader.unread(first);
            }
            return reader;
        } catch (IOException e) {
            reader.close();
            throw e;
        }
    }

    RoimeException unreadable(IOException cause) {
        return cause instanceof CharacterCodingException
                ? RoimeException.invalidInput(Notice.about(ReadCode.ENCODING_UNKNOWN, "encoding")
                        .remedy("encoding", "NAME")
                        .verbatim(file.name() + " has bytes that are not " + charset
                                + " text. Save it again as UTF-8, or name its character set."))
                : file.unreadable(cause);
    }

    /** Zeros at the very end are padding. */
    private static long controlCharacters(String start) {
        return start.replaceFirst("(?<=[\n\u001A])\0+$", "")
                .chars()
                .filter(c -> c < '\t')
                .count();
    }

    private static boolean isUtf8(InputFile file) throws IOException {
        try (Reader reader = new TextFile(file, StandardCharsets.UTF_8, true).reader()) {
            reader.transferTo(Writer.nullWriter());
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }

    private static Optional<Charset> marked(String start) {
        if (start.startsWith("\357\273\277")) {
            return Optional.of(StandardCharsets.UTF_8);
        }
        if (start.startsWith("\377\376\0\0") || start.startsWith("\0\0\376\377")) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        return start.startsWith("\377\376") || start.startsWith("\376\377")
                ? Optional.of(StandardCharsets.UTF_16)
                : Optional.empty();
    }

    /** Digits and separators fill every second byte of UTF-16 with zero. */
    private static Optional<Charset> unmarkedUtf16(String start) {
        int[] zeros = new int[2];
        for (int i = 0; i < start.length(); i++) {
            zeros[i % 2] += start.charAt(i) == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) <= start.length() / 4) {
            return Optional.empty();
        }
        return Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }
}

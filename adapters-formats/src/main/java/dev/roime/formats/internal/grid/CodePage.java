package dev.roime.formats.internal.grid;

import dev.roime.application.RoimeException;
import dev.roime.domain.notice.Notice;
import dev.roime.formats.input.InputFile;
import dev.roime.formats.input.ReadCode;
import dev.roime.formats.input.ReadOptions;
import dev.roime.formats.text.Spelling;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;

/**
 * Judges a text that is not UTF-8. No file names its code page, but Western text has its accented letters scattered
 * among plain ones, where other scripts have them in runs. Only the first kind is read without being asked for.
 */
final class CodePage {
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final int SAMPLE_BYTES = 1 << 16;
    private static final int LONGEST_WORD = 60;
    private static final int FOREIGN_RUN = 3;

    private final List<byte[]> words = new ArrayList<>();
    private long firstLine;

    private CodePage() {}

    /** @throws RoimeException if the text is not Western, since its names would come out garbled */
    static Charset of(InputFile file, ReadOptions options) throws IOException {
        CodePage page = new CodePage();
        page.collectWords(file);
        if (page.isMostlyUtf8()) {
            throw RoimeException.invalidInput(file.name() + " is UTF-8, but line " + page.firstLine
                    + " has a letter in another character set. Type it again, and save the file as UTF-8.");
        }
        if (!page.looksWestern()) {
            throw RoimeException.invalidInput(Notice.about(ReadCode.ENCODING_UNKNOWN, "encoding")
                    .figure("line", (double) page.firstLine)
                    .remedy("encoding", "NAME")
                    .verbatim(file.name() + " is not UTF-8 (see line " + page.firstLine
                            + "), and does not say what it is. Save it again as UTF-8, or name its character set, such as"
                            + " windows-1251 (Cyrillic), windows-1252 (Western), gbk, shift_jis or ms949."));
        }
        String example = Spelling.quote(new String(page.words.get(0), WESTERN));
        options.notice(Notice.about(ReadCode.ENCODING_GUESSED, "encoding")
                .remedy("encoding", "NAME")
                .verbatim(file.name() + " is not UTF-8, so it was read as Windows-1252, which gives " + example
                        + ". If that is wrong, name the character set."));
        return WESTERN;
    }

    /** Gathers the first words that have a byte beyond ASCII, and notes where UTF-8 first fails. */
    private void collectWords(InputFile file) throws IOException {
        try (InputStream bytes = Files.newInputStream(file.path())) {
            ByteArrayOutputStream word = new ByteArrayOutputStream();
            byte[] chunk = new byte[SAMPLE_BYTES];
            long line = 1;
            for (int count = bytes.read(chunk); count >= 0; count = bytes.read(chunk)) {
                for (int i = 0; i < count; i++) {
                    if (chunk[i] < 0 || chunk[i] >= '@') {
                        if (word.size() < SAMPLE_BYTES) {
                            word.write(chunk[i]);
                        }
                    } else {
                        endWord(word, line);
                        line += chunk[i] == '\n' ? 1 : 0;
                    }
                }
                if (firstLine > 0 && words.size() >= SAMPLE_BYTES / LONGEST_WORD) {
                    return;
                }
            }
            endWord(word, line);
        }
    }

    private void endWord(ByteArrayOutputStream letters, long line) {
        if (letters.size() == 0) {
            return;
        }
        byte[] word = letters.toByteArray();
        letters.reset();
        if (!decodes(word, StandardCharsets.US_ASCII)) {
            if (words.size() < SAMPLE_BYTES / LONGEST_WORD) {
                words.add(word);
            }
            if (firstLine == 0 && !decodes(word, StandardCharsets.UTF_8)) {
                firstLine = line;
            }
        }
    }

    private boolean isMostlyUtf8() {
        return 2
                        * words.stream()
                                .filter(word -> decodes(word, StandardCharsets.UTF_8))
                                .count()
                >= words.size();
    }

    private boolean looksWestern() {
        long foreign = words.stream()
                .filter(word -> hasRun(word) || decodes(word, StandardCharsets.UTF_8))
                .count();
        return foreign * 10 < words.size() && words.stream().allMatch(word -> decodes(word, WESTERN));
    }

    private static boolean hasRun(byte[] word) {
        int run = 0;
        for (int i = 0; i < word.length && run < FOREIGN_RUN; i++) {
            run = word[i] < 0 ? run + 1 : 0;
        }
        return run == FOREIGN_RUN;
    }

    private static boolean decodes(byte[] word, Charset charset) {
        return new String(word, charset).indexOf('\uFFFD') < 0;
    }
}

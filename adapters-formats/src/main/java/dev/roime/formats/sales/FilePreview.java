package dev.roime.formats.sales;

import dev.roime.application.RoimeException;
import dev.roime.formats.input.InputFile;
import dev.roime.formats.input.ReadOptions;
import dev.roime.formats.output.AnswerCodec;
import java.util.Optional;

/** How a file would be read, for a user to check before any work is done. Immutable. */
public final class FilePreview {
    /** What a file holds. */
    public enum Kind {
        SALES,
        PRODUCTS
    }

    private final Preview content;

    private FilePreview(Preview content) {
        this.content = content;
    }

    /**
     * Answers for any table, even one that could not be used. The file stays the caller's to close.
     *
     * @param kind if empty, the content decides
     * @throws RoimeException if the file holds no table
     */
    public static FilePreview of(InputFile file, Optional<Kind> kind, ReadOptions options) {
        return new FilePreview(Previews.of(file, kind, options));
    }

    public static AnswerCodec<FilePreview> codec() {
        return AnswerCodec.of(Preview.class, preview -> preview.content, FilePreview::new);
    }
}

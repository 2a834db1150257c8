package dev.roime.formats.internal.table;

import dev.roime.formats.input.InputFile;
import dev.roime.formats.input.ReadOptions;
import dev.roime.formats.internal.grid.GridFile;
import java.util.List;
import java.util.Optional;

/** A table's headings, before any has been given a meaning. They show which system wrote the file. */
public record HeaderRow(List<String> headings) {
    /** Finds the row that {@link Table#open} would. */
    public static HeaderRow of(InputFile input, ReadOptions options, Vocabulary vocabulary, List<String> requested) {
        try (GridFile file = GridFile.open(input, options)) {
            Headings known = new Headings(vocabulary, options, requested);
            return new HeaderRow(List.copyOf(
                    HeaderSearch.in(input, file.grids(), known, options).cells()));
        }
    }

    /** The likeliest headings of a file that may have none that is known. */
    public static List<String> guess(InputFile input, ReadOptions options, Vocabulary vocabulary) {
        try (GridFile file = GridFile.open(input, options)) {
            return HeaderSearch.widestRow(file.grids(), new Headings(vocabulary, options, List.of()));
        }
    }

    /** The file's spelling of a heading. */
    public Optional<String> find(String heading) {
        String identity = Headings.identity(heading);
        return headings.stream()
                .filter(own -> Headings.identity(own).equals(identity))
                .findFirst();
    }

    public boolean has(String heading) {
        return find(heading).isPresent();
    }
}

package dev.roime.formats.internal.table;

import dev.roime.application.RoimeException;
import dev.roime.application.catalog.ItemField.Kind;
import dev.roime.domain.notice.Notice;
import dev.roime.formats.input.ReadCode;
import dev.roime.formats.input.ReadOptions;
import dev.roime.formats.internal.grid.Rows;
import dev.roime.formats.internal.table.Vocabulary.Meaning;
import dev.roime.formats.internal.value.Typography;
import dev.roime.formats.internal.value.Unit;
import dev.roime.formats.text.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Which column of a table holds what. */
public final class Header {
    private static final int NAMES_SHOWN = 12;

    private final String fileName;
    private final List<String> cells;
    private final Headings headings;
    private final Map<String, Column> columns = new HashMap<>();
    private final Map<String, Integer> ranks = new HashMap<>();
    private final Set<Integer> requested = new HashSet<>();

    /** @throws RoimeException if two columns mean the same, or the user explained a heading that is not there */
    Header(String fileName, List<String> cells, Headings headings, ReadOptions options) {
        this.fileName = fileName;
        this.cells = cells;
        this.headings = headings;
        for (String theirs : options.columns().keySet()) {
            if (indexOf(theirs).isEmpty()) {
                throw noColumn(theirs, "--column");
            }
        }
        assignBest(cells.stream().map(headings::meaning).toList());
        assignBest(IntStream.range(0, cells.size())
                .mapToObj(index -> isRead(index) || headings.isExplained(cells.get(index))
                        ? Optional.<Meaning>empty()
                        : headings.vocabulary().secondMeaning(cells.get(index)))
                .toList());
    }

    /** The column that has this name of ours, under whatever heading. */
    public Optional<Column> column(String name) {
        return Optional.ofNullable(columns.get(name));
    }

    /** As the file spells them. */
    public List<String> headings() {
        return List.copyOf(cells);
    }

    /** Our name for the column under this heading of the file, if it has one. */
    public Optional<String> meaningOf(String heading) {
        return columns.values().stream()
                .filter(column -> column.heading().equals(heading))
                .map(column -> column.term().name())
                .findFirst();
    }

    public boolean hasHeading(String heading) {
        return indexOf(heading).isPresent();
    }

    /**
     * The column that the user asked for by its heading or by our name. It no longer counts as unknown.
     *
     * @param flag the option that asked, for the refusal if there is no such column
     */
    public Column request(String heading, Kind kind, String flag) {
        int index = indexOf(heading)
                .or(() -> headings.vocabulary()
                        .find(heading)
                        .flatMap(term -> column(term.name()))
                        .map(Column::index))
                .orElseThrow(() -> noColumn(heading, flag));
        requested.add(index);
        return new Column(index, cells.get(index), Term.of(cells.get(index), kind), Unit.NONE);
    }

    /** A notice for each unread column that is close to a known name, and one for all the others. */
    public List<Notice> unread() {
        List<Notice> notices = new ArrayList<>();
        List<String> others = new ArrayList<>();
        for (int index = 0; index < cells.size(); index++) {
            String heading = cells.get(index);
            if (heading.isBlank() || isRead(index) || isDismissed(heading)) {
                continue;
            }
            Optional<String> meant = headings.vocabulary().closest(heading).filter(name -> !columns.containsKey(name));
            if (meant.isPresent() && notices.size() < NAMES_SHOWN) {
                notices.add(Notice.about(ReadCode.COLUMN_MISSPELT, meant.get())
                        .verbatim("The column " + Spelling.quote(heading) + " was ignored. Did you mean " + meant.get()
                                + "?"));
            } else {
                others.add(heading);
            }
        }
        if (!others.isEmpty()) {
            notices.add(Notice.about(ReadCode.COLUMN_IGNORED)
                    .verbatim(
                            others.size() == 1
                                    ? "The column " + listed(others) + " was ignored."
                                    : "The columns " + listed(others) + " were ignored."));
        }
        return notices;
    }

    /** The headings of the columns that are read, by their positions. */
    SortedMap<Integer, String> readColumns() {
        SortedMap<Integer, String> read = new TreeMap<>();
        requested.forEach(index -> read.put(index, cells.get(index)));
        columns.values().forEach(column -> read.put(column.index(), column.heading()));
        return read;
    }

    int width() {
        return cells.size();
    }

    /** Takes the row as one of units, such as "EUR" and "%/year", if it holds nothing else in a known column. */
    boolean adoptUnits(Rows rows, int row) {
        List<Column> measured = new ArrayList<>();
        for (Column column : columns.values()) {
            List<String> words = Typography.words(rows.text(row, column.index()));
            // A heading that is merged with the cell below stands in both rows.
            if (!words.isEmpty() && !rows.text(row, column.index()).equals(column.heading())) {
                Optional<Meaning> meaning =
                        Vocabulary.inUnit(new Meaning(column.term(), Vocabulary.NAMED, column.unit()), words);
                if (meaning.isEmpty()) {
                    return false;
                }
                measured.add(new Column(
                        column.index(),
                        column.heading(),
                        column.term(),
                        meaning.get().unit()));
            }
        }
        measured.forEach(column -> columns.put(column.term().name(), column));
        return !measured.isEmpty();
    }

    /** Gives each term the column that means it most surely, unless it already has one that is as sure. */
    private void assignBest(List<Optional<Meaning>> meanings) {
        for (Meaning meaning : meanings.stream().flatMap(Optional::stream).toList()) {
            String name = meaning.term().name();
            if (meaning.rank() < ranks.getOrDefault(name, Integer.MAX_VALUE)) {
                ranks.put(name, meaning.rank());
                columns.remove(name);
            }
        }
        for (int i = 0; i < cells.size(); i++) {
            int index = i;
            meanings.get(i)
                    .filter(meaning -> Objects.equals(ranks.get(meaning.term().name()), meaning.rank()))
                    .ifPresent(meaning -> assign(new Column(index, cells.get(index), meaning.term(), meaning.unit())));
        }
    }

    private void assign(Column column) {
        Column other = columns.put(column.term().name(), column);
        if (other != null) {
            Notice.Builder twice =
                    Notice.about(ReadCode.COLUMN_TWICE, column.term().name());
            boolean alike = Headings.identity(other.heading()).equals(Headings.identity(column.heading()));
            if (!alike) {
                twice.remedy("column", column.heading() + "=");
            }
            throw RoimeException.invalidInput(twice.verbatim(
                    fileName + " has two columns for " + column.term().name() + ": "
                            + Spelling.quote(other.heading()) + " and " + Spelling.quote(column.heading())
                            + (alike ? ". Delete one." : ". Delete one, or have it ignored.")));
        }
    }

    private boolean isRead(int index) {
        return requested.contains(index) || columns.values().stream().anyMatch(column -> column.index() == index);
    }

    private boolean isDismissed(String heading) {
        return headings.isExplained(heading) && headings.meaning(heading).isEmpty();
    }

    private Optional<Integer> indexOf(String heading) {
        String identity = Headings.identity(heading);
        return IntStream.range(0, cells.size())
                .boxed()
                .filter(index -> Headings.identity(cells.get(index)).equals(identity))
                .findFirst();
    }

    private RoimeException noColumn(String heading, String flag) {
        return RoimeException.invalidInput(fileName + " has no column " + Spelling.quote(heading) + ", which " + flag
                + " names." + Spelling.hint(heading, cells) + " Its columns are " + listed(cells) + ".");
    }

    private static String listed(List<String> headings) {
        return headings.stream().limit(NAMES_SHOWN).map(Spelling::quote).collect(Collectors.joining(", "))
                + (headings.size() > NAMES_SHOWN ? " and " + (headings.size() - NAMES_SHOWN) + " more" : "");
    }
}

package dev.roime.spark;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.roime.application.RoimeException;
import dev.roime.formats.input.SplitTable;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/** A file or a folder on any file system that Hadoop knows: Parquet, or CSV if its name says so. */
record Location(String name, SparkSession spark) {
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
    private static final int LINES_SEARCHED = 10;

    /** A file whose cells may hold line breaks cannot be split among tasks, so only a small one is read that way. */
    private static final long LARGEST_READ_WHOLE = 32 << 20;

    /** Cells beyond the header show that a row's values have slipped. */
    private static final int SPARE_COLUMNS = 4;

    boolean isCsv() {
        return path().getName().toLowerCase(Locale.ROOT).endsWith(".csv");
    }

    Path path() {
        return new Path(name);
    }

    FileSystem fileSystem() throws IOException {
        return path().getFileSystem(spark.sparkContext().hadoopConfiguration());
    }

    FrameTable read(Optional<Charset> encoding) {
        try {
            List<FileStatus> files = files();
            if (files.isEmpty()) {
                throw RoimeException.invalidInput(name + " cannot be read: there is no such file, or it is empty.");
            }
            return isCsv() ? csv(files, encoding.orElse(StandardCharsets.UTF_8)) : parquet();
        } catch (IOException e) {
            throw new RoimeException(RoimeException.Kind.INVALID_INPUT, name + " cannot be read: " + e.getMessage(), e);
        }
    }

    /** What the name matches, or for a folder what is in it, but for the markers that Spark leaves. */
    private List<FileStatus> files() throws IOException {
        List<FileStatus> files = new ArrayList<>();
        for (FileStatus match : Objects.requireNonNullElse(fileSystem().globStatus(path()), new FileStatus[0])) {
            files.addAll(
                    match.isDirectory()
                            ? List.of(fileSystem()
                                    .listStatus(
                                            match.getPath(),
                                            file -> !file.getName().matches("[_.].*")))
                            : List.of(match));
        }
        files.removeIf(file -> file.isFile() && file.getLen() == 0);
        files.sort(Comparator.comparing(FileStatus::getPath));
        return files;
    }

    private FrameTable parquet() {
        try {
            return FrameTable.of(spark.read().parquet(name), name);
        } catch (Exception e) {
            throw new RoimeException(
                    RoimeException.Kind.INVALID_INPUT,
                    name + " cannot be read as Parquet. If it is CSV, its name must end in .csv. Spark says: "
                            + String.valueOf(e.getMessage()).lines().findFirst().orElse(""),
                    e);
        }
    }

    private FrameTable csv(List<FileStatus> files, Charset encoding) throws IOException {
        List<String> lines = firstLines(files.get(0).getPath(), encoding);
        char separator = Collections.max(SEPARATORS, Comparator.comparingInt(mark -> widest(lines, mark)));
        // A title above the header has far fewer cells.
        int widest = widest(lines, separator);
        int titles = (int) lines.stream()
                .takeWhile(line -> 2 * width(line, separator) <= widest)
                .count();
        List<String> headings = headings(lines.get(titles), separator);
        StructType schema = new StructType();
        for (int column = 0; column < headings.size() + SPARE_COLUMNS; column++) {
            schema = schema.add("c" + column, DataTypes.StringType);
        }
        DataFrameReader reader = spark.read()
                .schema(schema)
                .option("header", true)
                .option("sep", String.valueOf(separator))
                .option("escape", "\"")
                .option("encoding", encoding.name())
                .option("multiLine", files.stream().allMatch(file -> file.getLen() <= LARGEST_READ_WHOLE));
        return new FrameTable(
                reader.csv(name), new SplitTable.Head(name, headings, Set.of(), Optional.of(separator)), titles);
    }

    /** At least one. Spark too passes over blank lines. */
    private List<String> firstLines(Path file, Charset encoding) throws IOException {
        try (BufferedReader text =
                new BufferedReader(new InputStreamReader(fileSystem().open(file), encoding))) {
            List<String> lines = text.lines()
                    .filter(line -> !line.isBlank())
                    .limit(LINES_SEARCHED)
                    .map(line -> line.replace("\uFEFF", ""))
                    .toList();
            return lines.isEmpty() ? List.of("") : lines;
        }
    }

    /** The most cells that two lines both have, so that one odd line does not count. */
    private static int widest(List<String> lines, char separator) {
        int[] widths =
                lines.stream().mapToInt(line -> width(line, separator)).sorted().toArray();
        return widths[Math.max(0, widths.length - 2)];
    }

    private static int width(String line, char separator) {
        return 1
                + (int) line.replaceAll("\"[^\"]*\"", "")
                        .chars()
                        .filter(each -> each == separator)
                        .count();
    }

    private static List<String> headings(String header, char separator) throws IOException {
        try (CsvReader<CsvRecord> records =
                CsvReader.builder().fieldSeparator(separator).ofCsvRecord(header)) {
            return records.stream().findFirst().map(CsvRecord::getFields).orElse(List.of(""));
        }
    }
}

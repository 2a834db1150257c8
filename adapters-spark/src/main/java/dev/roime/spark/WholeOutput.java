package dev.roime.spark;

import dev.roime.application.RoimeException;
import dev.roime.formats.output.SplitReport;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Row;
import org.apache.spark.util.SerializableConfiguration;

/** Writes beside its target, and renames only what is complete. */
final class WholeOutput {
    private final Location target;

    /** Refuses, before any work, a target that holds an input or anything but an earlier output. */
    WholeOutput(Location target, List<Location> inputs) {
        this.target = target;
        try {
            String own = qualified(target);
            for (Location input : inputs) {
                if (qualified(input).startsWith(own) || own.startsWith(qualified(input))) {
                    throw RoimeException.invalidInput("The output " + target.name()
                            + " would overwrite or lie in the input " + input.name() + ". Choose another name.");
                }
            }
            FileSystem files = target.fileSystem();
            Path path = target.path();
            if (files.exists(path)
                    && files.getFileStatus(path).isDirectory()
                    && files.listStatus(path).length > 0
                    && !files.exists(new Path(path, "_SUCCESS"))) {
                throw RoimeException.invalidInput(target.name()
                        + " is a folder that Spark did not write, so it is not replaced. Choose another name.");
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    void write(Answer answer) {
        try {
            FileSystem files = target.fileSystem();
            Path path = files.makeQualified(target.path());
            // Not hidden by a leading dot, which would make Spark ignore what is in it.
            Path work = path.suffix(".roime-" + UUID.randomUUID());
            Path earlier = new Path(work, "earlier");
            try {
                Path complete = target.isCsv() ? csv(answer, work) : parquet(answer, work);
                replace(files, path, complete, earlier);
            } finally {
                if (files.exists(path) || !files.exists(earlier)) {
                    files.delete(work, true);
                }
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private static void replace(FileSystem files, Path path, Path complete, Path earlier) throws IOException {
        boolean replaces = files.exists(path);
        if (replaces && !files.rename(path, earlier)) {
            throw new IOException("the earlier output cannot be moved");
        }
        if (!files.rename(complete, path)) {
            if (replaces) {
                files.rename(earlier, path);
            }
            throw new IOException("the finished output cannot be renamed");
        }
    }

    private static Path parquet(Answer answer, Path work) {
        Path folder = new Path(work, "rows");
        answer.rows().write().parquet(folder.toString());
        return folder;
    }

    /** One task writes one file, as the command line would. Each attempt has a name of its own. */
    private Path csv(Answer answer, Path work) {
        SerializableConfiguration hadoop =
                new SerializableConfiguration(target.spark().sparkContext().hadoopConfiguration());
        byte[] headings = Packing.pack(answer.headings());
        String folder = work.toString();
        // A frame without rows may have no partition, and the header needs one.
        JavaRDD<Row> none =
                JavaSparkContext.fromSparkContext(target.spark().sparkContext()).parallelize(List.of(), 1);
        return new Path(answer.rows()
                .javaRDD()
                .union(none)
                .coalesce(1)
                .mapPartitions(rows -> {
                    Path file = new Path(folder, "attempt-" + TaskContext.get().taskAttemptId());
                    FileSystem files = file.getFileSystem(hadoop.value());
                    // A checksum beside a local file would go stale once the user edits it.
                    FileSystem plain = files instanceof LocalFileSystem local ? local.getRaw() : files;
                    try (OutputStream out = new BufferedOutputStream(plain.create(file))) {
                        SplitReport.writeCsv(Packing.unpack(headings), Iterators.map(rows, WholeOutput::cells), out);
                    }
                    return List.of(file.toString()).iterator();
                })
                .collect()
                .get(0));
    }

    private static List<Object> cells(Row row) {
        return IntStream.range(0, row.size())
                .mapToObj(column -> row.isNullAt(column)
                        ? (Object) Double.NaN
                        : row.get(column) instanceof Long count ? (Object) count.doubleValue() : row.get(column))
                .toList();
    }

    private static String qualified(Location location) throws IOException {
        return location.fileSystem().makeQualified(location.path()) + "/";
    }

    private RoimeException failure(IOException cause) {
        return new RoimeException(
                RoimeException.Kind.OUTPUT_FAILED, target.name() + " cannot be written: " + cause.getMessage(), cause);
    }
}

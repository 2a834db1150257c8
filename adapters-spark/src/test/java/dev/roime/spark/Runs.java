package dev.roime.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.roime.application.advice.AdviceService;
import dev.roime.application.advice.AdviseShop;
import dev.roime.application.fit.FitDemand;
import dev.roime.application.fit.FitService;
import dev.roime.application.plan.PlanCatalog;
import dev.roime.application.plan.PlanService;
import dev.roime.application.sales.CleanSales;
import dev.roime.application.sales.SalesService;
import dev.roime.cli.Cli;
import dev.roime.cli.host.Ports;
import dev.roime.cli.host.Terminal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** Runs a call on the command line and on Spark, and compares what they write. */
record Runs(SparkSession spark, Path folder) {
    private static final double TOLERANCE = 1e-6;

    record Run(int status, String messages, List<List<String>> table) {}

    Run local(String command, Object input, String... options) {
        Map<Class<?>, Object> ports = Map.of(
                PlanCatalog.class, new PlanService(),
                FitDemand.class, new FitService(),
                CleanSales.class, new SalesService(),
                AdviseShop.class, new AdviceService());
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        Path output = folder.resolve("local.csv");
        Terminal terminal = new Terminal(InputStream.nullInputStream(), messages, messages, Map.of(), false);
        int status = new Cli(terminal, connection -> new Ports() {
                    @Override
                    public <T> T get(Class<T> port) {
                        return port.cast(ports.get(port));
                    }

                    @Override
                    public void close() {}
                })
                .run(arguments(options, command, input, "-o", output));
        return new Run(status, messages.toString(StandardCharsets.UTF_8), table(output));
    }

    Run submit(String command, Object input, Path output, String... options) {
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        int status = Submit.run(arguments(options, command, input, output), messages, () -> spark);
        return new Run(status, messages.toString(StandardCharsets.UTF_8), status < 2 ? table(output) : List.of());
    }

    /** Asserts that Spark gives the command line's rows and exit status, and returns its run. */
    Run agreeing(String command, Object input, String... options) {
        Run local = local(command, input, options);
        Run submitted = submit(command, input, folder.resolve("spark.csv"), options);
        assertThat(local.status).as(local.messages).isLessThan(2);
        assertThat(submitted.status).as(submitted.messages).isEqualTo(local.status);
        assertAgree(submitted.table, local.table);
        return submitted;
    }

    Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    Path file(String name, Dataset<Row> frame) throws IOException {
        return file(
                name, table(frame).stream().map(row -> String.join(",", row)).collect(Collectors.joining("\n")));
    }

    static List<List<String>> table(Dataset<Row> frame) {
        List<List<String>> table = new ArrayList<>(List.of(List.of(frame.columns())));
        frame.collectAsList()
                .forEach(row -> table.add(IntStream.range(0, row.size())
                        .mapToObj(column -> Objects.toString(row.get(column), ""))
                        .toList()));
        return table;
    }

    static List<List<String>> bySku(List<List<String>> table) {
        return Stream.concat(
                        table.stream().limit(1), table.stream().skip(1).sorted(Comparator.comparing(row -> row.get(0))))
                .toList();
    }

    /** The same header and rows, with numbers within a millionth of their size, or of 0.001 if they are smaller. */
    static void assertAgree(List<List<String>> found, List<List<String>> expected) {
        assertThat(found.get(0)).isEqualTo(expected.get(0));
        assertThat(found).hasSameSizeAs(expected);
        for (int row = 1; row < expected.size(); row++) {
            for (int column = 0; column < expected.get(0).size(); column++) {
                String cell = found.get(row).get(column);
                String wanted = expected.get(row).get(column);
                String place =
                        expected.get(0).get(column) + " of " + expected.get(row).get(0);
                if (isNumber(cell) && isNumber(wanted)) {
                    double number = Double.parseDouble(wanted);
                    assertThat(Double.parseDouble(cell))
                            .as(place)
                            .isCloseTo(number, within(TOLERANCE * Math.max(1e-3, Math.abs(number))));
                } else {
                    assertThat(cell).as(place).isEqualTo(wanted);
                }
            }
        }
    }

    private static boolean isNumber(String cell) {
        return cell.matches("-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?");
    }

    private static List<List<String>> table(Path file) {
        if (!Files.isRegularFile(file)) {
            return List.of();
        }
        try (CsvReader<CsvRecord> records = CsvReader.builder().ofCsvRecord(file)) {
            return records.stream().map(CsvRecord::getFields).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String[] arguments(String[] options, Object... first) {
        return Stream.concat(Stream.of(first).map(String::valueOf), Stream.of(options))
                .toArray(String[]::new);
    }
}

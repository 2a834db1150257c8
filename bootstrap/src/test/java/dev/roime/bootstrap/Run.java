package dev.roime.bootstrap;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dev.roime.cli.host.Terminal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A finished run of the command line. */
public record Run(int status, String out, String err) {
    /** The paper's item, as flags. */
    public static final String PAPER_ITEM = "--unit-cost 20 --order-cost 1000 --holding-cost 15 --demand-scale 6000"
            + " --price-sensitivity 0.1 --stock-elasticity 0.3";

    /** Runs in this JVM, through the real injector. The call is split at spaces, and {@code more} is added as it is. */
    public static Run of(String call, String... more) {
        return of(Map.of(), "", arguments(call, more));
    }

    public static Run of(Map<String, String> environment, String input, String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        InputStream in = new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8));
        int status = Main.run(new Terminal(in, out, err, environment, false), arguments);
        return new Run(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    public static String[] arguments(String call, String... more) {
        return Stream.concat(Arrays.stream(call.split(" ")), Arrays.stream(more))
                .toArray(String[]::new);
    }

    public JsonNode json() {
        try {
            return new ObjectMapper().readTree(out);
        } catch (IOException e) {
            throw new UncheckedIOException(toString(), e);
        }
    }

    public List<NamedCsvRecord> csv() {
        try (CsvReader<NamedCsvRecord> reader = CsvReader.builder().ofNamedCsvRecord(out)) {
            return reader.stream().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Standard output's lines, with each run of spaces as one. */
    public List<String> lines() {
        return out.lines().map(line -> line.strip().replaceAll(" +", " ")).toList();
    }
}

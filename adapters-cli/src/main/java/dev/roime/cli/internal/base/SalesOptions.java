package dev.roime.cli.internal.base;

import dev.roime.application.RoimeException;
import dev.roime.application.fit.FitRequest;
import dev.roime.domain.fit.SeparateMethod;
import dev.roime.domain.item.Period;
import dev.roime.domain.notice.Notice;
import dev.roime.formats.input.InputFile;
import dev.roime.formats.input.ReadOptions;
import dev.roime.formats.sales.SalesInput;
import dev.roime.formats.sales.SalesReader;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The files and options of every command that reads sales. */
public final class SalesOptions {
    @Parameters(
            index = "0",
            paramLabel = "FILE",
            description = "Order lines or periods, in CSV, XLSX or JSON; - for standard input")
    private String file = "-";

    @Option(names = "--products", paramLabel = "FILE", description = "The product list, with costs, prices and limits")
    private @Nullable String products;

    @Option(names = "--period", paramLabel = "day|week|month", description = "What to sum into; weeks for order lines")
    private @Nullable String period;

    @Option(
            names = "--by",
            split = ",",
            paramLabel = "COLUMN",
            description = "The columns that name an item, such as sku,store")
    private List<String> by = new ArrayList<>();

    @Option(
            names = "--control",
            split = ",",
            paramLabel = "COLUMN",
            description = "Other columns that move sales, such as a promotion")
    private List<String> controls = new ArrayList<>();

    @Option(names = "--group", paramLabel = "COLUMN", description = "The column that groups items; the category")
    private @Nullable String group;

    @Option(
            names = "--date-order",
            paramLabel = "dmy|mdy",
            description = "How to read 02/01/2017, if the file leaves it open")
    private @Nullable String dateOrder;

    @Mixin
    private final FileOptions fileOptions = new FileOptions();

    /** The sales file's name without its folder, as a report's title. */
    public String name() {
        return file.equals("-") ? "Sales" : new File(file).getName();
    }

    /** Before any work, refuses an output that is wrong or would overwrite either file. */
    public void check(OutputOptions output) {
        output.check(file);
        output.check(products);
    }

    /** Reads both files. Each notice goes to standard error at once, and to the consumer. */
    public SalesInput read(Session session, Consumer<Notice> notices) {
        return read(session, reader().build(), readOptions(), notices);
    }

    /** The same with a {@link #reader} and {@link #readOptions} to which a command has added its own. */
    public SalesInput read(Session session, SalesReader reader, ReadOptions.Builder options, Consumer<Notice> notices) {
        if (file.equals("-") && "-".equals(products)) {
            throw RoimeException.invalidInput("The sales and the products cannot both come from standard input.");
        }
        Consumer<Notice> atOnce = session::notice;
        ReadOptions reading = options.details(atOnce.andThen(notices)).build();
        try (InputFile sales = FileOptions.open(session, file);
                InputFile list = products == null ? null : FileOptions.open(session, products)) {
            return reader.read(sales, Optional.ofNullable(list), reading);
        }
    }

    public String file() {
        return file;
    }

    public Optional<String> products() {
        return Optional.ofNullable(products);
    }

    /** A separate fit takes only the controls that it is given. */
    public SalesReader readerFor(FitRequest request) {
        return reader().findingControls(!(request.method() instanceof SeparateMethod))
                .build();
    }

    public SalesReader.Builder reader() {
        SalesReader.Builder reader =
                SalesReader.builder().by(by).controls(controls).findingControls(true);
        Optional.ofNullable(group).ifPresent(reader::group);
        Optional.ofNullable(period).map(Period::parse).ifPresent(reader::period);
        return reader;
    }

    public ReadOptions.Builder readOptions() {
        ReadOptions.Builder options = fileOptions.readOptions();
        Optional.ofNullable(dateOrder).ifPresent(options::dateOrder);
        return options;
    }
}

package dev.roime.cli.internal.chain;

import dev.roime.cli.host.ChainResult;
import dev.roime.cli.internal.base.SalesOptions;
import dev.roime.cli.internal.text.Remedy;
import dev.roime.domain.notice.Notice;
import dev.roime.formats.input.ReadOptions;
import dev.roime.formats.input.SplitTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import picocli.CommandLine.Parameters;

/** A command's options, and its use case on split tables. */
public abstract class ChainCommand {
    /** The services need no threads where the dataset does the work. */
    static final Executor CALLER = Runnable::run;

    @Parameters(index = "1", paramLabel = "OUTPUT", description = "Parquet, or CSV if it ends in .csv")
    private String output = "";

    private final List<Notice> notices = new ArrayList<>();

    public static List<ChainCommand> all() {
        return List.of(new Advise(), new Plan(), new Sales(), new Fit());
    }

    public abstract String input();

    public final String output() {
        return output;
    }

    public abstract Optional<String> products();

    public abstract ReadOptions.Builder readOptions();

    public abstract ChainResult answer(SplitTable input, Optional<SplitTable> products, Consumer<String> messages);

    /** The options for reading, whose notices are told at once. */
    final ReadOptions reading(Consumer<String> messages) {
        return readOptions().details(notice -> tell(List.of(notice), messages)).build();
    }

    final void tell(List<Notice> more, Consumer<String> messages) {
        notices.addAll(more);
        more.forEach(notice -> messages.accept(Remedy.worded(notice)));
    }

    final List<Notice> told() {
        return notices;
    }

    /** One that reads sales. */
    abstract static class OnSales extends ChainCommand {
        abstract SalesOptions sales();

        @Override
        public String input() {
            return sales().file();
        }

        @Override
        public Optional<String> products() {
            return sales().products();
        }

        @Override
        public ReadOptions.Builder readOptions() {
            return sales().readOptions();
        }
    }
}

package dev.roime.cli;

import dev.roime.application.RoimeException;
import dev.roime.cli.host.ChainResult;
import dev.roime.cli.host.Terminal;
import dev.roime.cli.internal.base.ExitStatus;
import dev.roime.cli.internal.base.Messages;
import dev.roime.cli.internal.chain.ChainCommand;
import dev.roime.formats.input.SplitTable;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.function.Consumer;
import picocli.CommandLine;
import picocli.CommandLine.ParseResult;

/** A call of {@code sales}, {@code fit}, {@code plan} or {@code advise}, with their options, on tables that no one machine holds. */
public final class ChainCall {
    private final ChainCommand command;

    private ChainCall(ChainCommand command) {
        this.command = command;
    }

    /**
     * Understands {@code COMMAND INPUT OUTPUT [OPTIONS]}.
     *
     * @throws RoimeException if that is not what the arguments are
     */
    public static ChainCall parse(String... arguments) {
        try {
            return of(Grammar.forChains().parseArgs(arguments));
        } catch (CommandLine.ParameterException wrongCall) {
            throw RoimeException.invalidInput(Failure.of(wrongCall).message());
        }
    }

    /** Hands a call to a host and returns the exit status. Help is printed, and every failure becomes a message. */
    public static int run(Terminal terminal, String[] arguments, Host host) {
        Messages messages = new Messages(terminal);
        try {
            ParseResult parsed = Grammar.forChains().parseArgs(arguments);
            if (CommandLine.printHelpIfRequested(parsed)) {
                return ExitStatus.ANSWERED.code();
            }
            ChainResult result = host.answer(of(parsed), messages::say);
            return (result.hasInvalidRows() ? ExitStatus.SOME_ROWS_INVALID : ExitStatus.ANSWERED).code();
        } catch (RuntimeException thrown) {
            return Cli.fail(thrown, terminal, messages);
        }
    }

    /** Opens a call's tables, lets it {@link #answer}, and writes the rows. */
    public interface Host {
        ChainResult answer(ChainCall call, Consumer<String> messages);
    }

    private static ChainCall of(ParseResult parsed) {
        if (!parsed.hasSubcommand()) {
            throw RoimeException.invalidInput("A command is missing: "
                    + String.join(", ", parsed.commandSpec().subcommands().keySet()) + ".");
        }
        return new ChainCall((ChainCommand) parsed.subcommand().commandSpec().userObject());
    }

    public String input() {
        return command.input();
    }

    public String output() {
        return command.output();
    }

    public Optional<String> products() {
        return command.products();
    }

    public Optional<Charset> encoding() {
        return command.readOptions().build().encoding();
    }

    /** Runs the use case, and tells what the command line would. */
    public ChainResult answer(SplitTable input, Optional<SplitTable> products, Consumer<String> messages) {
        return command.answer(input, products, messages);
    }
}

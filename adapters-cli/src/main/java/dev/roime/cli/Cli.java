package dev.roime.cli;

import dev.roime.application.RoimeException;
import dev.roime.cli.host.Connection;
import dev.roime.cli.host.Ports;
import dev.roime.cli.host.Terminal;
import dev.roime.cli.internal.base.Action;
import dev.roime.cli.internal.base.ExitStatus;
import dev.roime.cli.internal.base.Messages;
import dev.roime.cli.internal.base.Session;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.ParseResult;

/** The command line. It asks for the use cases only once a call has been understood. */
public final class Cli {
    private final Terminal terminal;
    private final Function<Connection, Ports> wiring;
    private final Messages messages;

    /** @param wiring gives the use cases for a connection; it should open nothing until a port is asked for */
    public Cli(Terminal terminal, Function<Connection, Ports> wiring) {
        this.terminal = terminal;
        this.wiring = wiring;
        this.messages = new Messages(terminal);
    }

    /** A script that teaches bash and zsh the commands and their options. */
    public static String completionScript() {
        return AutoComplete.bash("roime", Grammar.startingWith(""));
    }

    /** Runs one call and returns its exit status. Every failure becomes a message on standard error. */
    public int run(String... arguments) {
        try {
            String[] call = withHelpAsOption(arguments);
            ParseResult parsed = Grammar.startingWith(call[0]).parseArgs(call);
            return run(parsed).code();
        } catch (RuntimeException | VirtualMachineError | LinkageError thrown) {
            return fail(thrown, terminal, messages);
        }
    }

    /** Says what went wrong, and returns the exit status. */
    static int fail(Throwable thrown, Terminal terminal, Messages messages) {
        Failure failure = Failure.of(thrown);
        messages.say("roime: " + failure.message());
        if (terminal.variable("ROIME_DEBUG").isPresent()) {
            thrown.printStackTrace(new PrintStream(terminal.err(), true, StandardCharsets.UTF_8));
        }
        return failure.status().code();
    }

    private ExitStatus run(ParseResult parsed) {
        if (parsed.hasSubcommand() && !parsed.isUsageHelpRequested() && !parsed.isVersionHelpRequested()) {
            return run(parsed.subcommand());
        }
        Action action = action(parsed);
        Connection connection = connection(parsed);
        try (Session session = new Session(terminal, messages, connection, wiring.apply(connection))) {
            try {
                return action.run(session);
            } catch (RuntimeException e) {
                if (session.readerLeft()) {
                    return ExitStatus.ANSWERED;
                }
                throw e;
            }
        }
    }

    private Action action(ParseResult parsed) {
        CommandLine command = parsed.commandSpec().commandLine();
        if (parsed.isUsageHelpRequested()) {
            return printing(Usage.of(command, terminal.width()));
        }
        if (parsed.isVersionHelpRequested()) {
            String version = Cli.class.getPackage().getImplementationVersion();
            return printing("roime " + Objects.requireNonNullElse(version, "(not packaged)") + "\n");
        }
        if (command.getCommand() instanceof Action action) {
            return action;
        }
        throw new CommandLine.ParameterException(
                command,
                "A command is missing: "
                        + String.join(", ", command.getSubcommands().keySet()) + ".");
    }

    private static Action printing(String text) {
        return session -> {
            session.write(null, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
            return ExitStatus.ANSWERED;
        };
    }

    /** An option wins over the environment, so {@code --store} also sets {@code ROIME_SERVER} aside. */
    private Connection connection(ParseResult parsed) {
        Optional<String> store = given(parsed, Grammar.STORE);
        Optional<String> server = given(parsed, Grammar.SERVER);
        if (store.isPresent() && server.isPresent()) {
            throw RoimeException.invalidInput(
                    "--store and --server are both given, but a server has its own store. Keep one of them.");
        }
        if (store.isEmpty() && parsed.commandSpec().optionsMap().containsKey(Grammar.SERVER)) {
            server = server.or(() -> terminal.variable("ROIME_SERVER"));
        }
        return new Connection(
                server.orElse(null),
                store.or(() -> terminal.variable("ROIME_STORE")).orElse(null),
                terminal.variable("ROIME_TOKEN").orElse(null));
    }

    private static Optional<String> given(ParseResult parsed, String option) {
        if (!parsed.hasMatchedOption(option)) {
            return Optional.empty();
        }
        String value = parsed.matchedOptionValue(option, "");
        if (value.isBlank()) {
            throw RoimeException.invalidInput(option + " is empty. Give it a value, or leave it out.");
        }
        return Optional.of(value);
    }

    /** {@code roime} alone and {@code roime help COMMAND} both ask for help. */
    private static String[] withHelpAsOption(String[] arguments) {
        if (arguments.length > 0 && !arguments[0].equals("help")) {
            return arguments;
        }
        return Stream.concat(Arrays.stream(arguments).skip(1), Stream.of("--help"))
                .toArray(String[]::new);
    }
}

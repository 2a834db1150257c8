package dev.roime.bootstrap;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * On Windows, Java reads its arguments in the ANSI code page, where other letters become {@code ?} or lose their
 * accents. It reads the environment in Unicode, so {@code roime.cmd} puts the command line there too.
 */
final class WindowsArguments {
    static final String VARIABLE = "ROIME_COMMAND_LINE";

    private WindowsArguments() {}

    /** The arguments as they were typed. Java's own are kept if all is ASCII, since it has expanded their wildcards. */
    static String[] restored(String[] arguments, @Nullable String commandLine) {
        return commandLine == null || StandardCharsets.US_ASCII.newEncoder().canEncode(commandLine)
                ? arguments
                : split(commandLine).toArray(String[]::new);
    }

    /** By the rules of Microsoft's C runtime: backslashes are literal, except in a run that ends at a quotation mark. */
    private static List<String> split(String line) {
        List<String> arguments = new ArrayList<>();
        StringBuilder argument = new StringBuilder();
        boolean started = false;
        boolean quoted = false;
        int backslashes = 0;
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            boolean separates = !quoted && (c == ' ' || c == '\t');
            if (c == '"') {
                argument.setLength(argument.length() - (backslashes + 1) / 2);
                if (backslashes % 2 == 1) {
                    argument.append(c);
                } else if (quoted && line.startsWith("\"", i + 1)) {
                    argument.append(line.charAt(++i));
                } else {
                    quoted = !quoted;
                }
            } else if (!separates) {
                argument.append(c);
            } else if (started) {
                arguments.add(argument.toString());
                argument.setLength(0);
            }
            started = !separates;
            backslashes = c == '\\' ? backslashes + 1 : 0;
        }
        if (started) {
            arguments.add(argument.toString());
        }
        return arguments;
    }
}

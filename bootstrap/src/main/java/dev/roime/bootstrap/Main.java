package dev.roime.bootstrap;

import dev.roime.cli.Cli;
import dev.roime.cli.host.Terminal;
import java.io.FileDescriptor;
import java.io.FileOutputStream;

/** Runs the command line on the process's own streams. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        Terminal terminal = new Terminal(
                System.in,
                // System.out would swallow a full disk and a closed pipe.
                new FileOutputStream(FileDescriptor.out),
                System.err,
                System.getenv(),
                Boolean.getBoolean("roime.progress"));
        System.exit(run(terminal, WindowsArguments.restored(arguments, System.getenv(WindowsArguments.VARIABLE))));
    }

    static int run(Terminal terminal, String... arguments) {
        // Generating classes for a handful of injections costs more than reflection, and makes newer JVMs warn.
        System.setProperty("guice_bytecode_gen_option", "DISABLED");
        System.setProperty("guice_include_stack_traces", "OFF");
        // No option is a closure, a date or a database, and looking for their classes would open every jar.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        // Lets a server with an underscore in its name, which is called by its address, still be told that name.
        System.getProperties().putIfAbsent("jdk.httpclient.allowRestrictedHeaders", "host");
        return new Cli(terminal, Wiring::new).run(arguments);
    }
}

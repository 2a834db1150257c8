package dev.roime.bootstrap;

import dev.roime.cli.Cli;

/** Prints the shell completion script, which the build puts into the distribution. */
public final class Completion {
    private Completion() {}

    public static void main(String[] arguments) {
        System.out.print(Cli.completionScript());
    }
}

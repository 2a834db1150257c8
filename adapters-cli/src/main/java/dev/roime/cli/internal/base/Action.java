package dev.roime.cli.internal.base;

/** A command whose options have been parsed. It reports a failure by throwing {@code RoimeException}. */
public interface Action {
    ExitStatus run(Session session);
}

package dev.roime.application;

/** Outbound port: hears how far a long run has come, on the thread that started the run. */
@FunctionalInterface
public interface Progress {
    Progress NONE = items -> {};

    /** Reports the number of items finished so far. */
    void finished(long items);
}

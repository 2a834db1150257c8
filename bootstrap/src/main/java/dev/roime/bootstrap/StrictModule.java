package dev.roime.bootstrap;

import com.google.inject.AbstractModule;

/** Leaves Guice nothing to guess. Child injectors inherit these rules. */
final class StrictModule extends AbstractModule {
    @Override
    protected void configure() {
        binder().requireExplicitBindings();
        binder().disableCircularProxies();
    }
}

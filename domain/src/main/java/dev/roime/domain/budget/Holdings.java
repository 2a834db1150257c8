package dev.roime.domain.budget;

import dev.roime.domain.dataset.Dataset;
import dev.roime.domain.dataset.Dataset.Combiner;
import dev.roime.domain.dataset.Dataset.Mapper;
import dev.roime.domain.internal.Parallel;
import dev.roime.domain.objective.Outcome;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.stream.Stream;

/** All items of a budget. They stay in their parts: only sums, and a bounded number of items, ever come out. */
final class Holdings<P> {
    private final Dataset<Part<P>> parts;

    /** The source is the caller's, and only passes through. */
    record Part<P>(P source, List<Holding> holdings) {}

    /** What is known of an item, to be gathered in one place. */
    record Ranked<V>(double rank, Holding.Place place, V value) {}

    Holdings(Dataset<Part<P>> parts) {
        this.parts = parts;
    }

    Holdings<P> map(Mapper<Holding, Holding> change) {
        Executor executor = parts.executor();
        return new Holdings<>(
                parts.map(part -> new Part<>(part.source, Parallel.map(part.holdings, change, executor))));
    }

    /** The sums, if each item made this purchase. */
    Basket sum(Mapper<Holding, Purchase> purchase) {
        Executor executor = parts.executor();
        return parts.reduce(part -> Basket.of(Parallel.map(part.holdings, purchase, executor)), Basket::plus);
    }

    double reduce(Mapper<Holding, Double> figure, Dataset.Merger<Double> merge) {
        return parts.reduce(part -> part.holdings.stream().map(figure).reduce(0.0, merge), merge);
    }

    /** Of the items that have a rank, this many with the lowest, in order. */
    <V> List<Ranked<V>> first(int count, Mapper<Holding, Optional<Ranked<V>>> rank) {
        return parts.reduce(
                part -> first(count, part.holdings.stream().flatMap(holding -> rank.apply(holding).stream())),
                (some, others) -> first(count, Stream.concat(some.stream(), others.stream())));
    }

    /** Gives each part's source the outcomes of its items. */
    <R> Dataset<R> conclude(Mapper<Holding, Outcome> outcome, Combiner<P, List<Outcome>, R> result) {
        Executor executor = parts.executor();
        return parts.map(part -> result.apply(part.source, Parallel.map(part.holdings, outcome, executor)));
    }

    private static <V> List<Ranked<V>> first(int count, Stream<Ranked<V>> ranked) {
        return ranked.sorted(Comparator.<Ranked<V>>comparingDouble(Ranked::rank).thenComparing(Ranked::place))
                .limit(count)
                .toList();
    }
}

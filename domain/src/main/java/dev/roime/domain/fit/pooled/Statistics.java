package dev.roime.domain.fit.pooled;

import dev.roime.domain.fit.Rivalry;
import dev.roime.domain.internal.gaussian.SpreadSums;
import java.io.Serializable;

/** What the fitted values of some products say about the spreads, the noise and the rivals. Those of parts merge. */
final class Statistics implements Serializable {
    private static final long serialVersionUID = 1;

    final SpreadSums products;
    final SpreadSums series;
    final Noise.Sums noise = new Noise.Sums();
    final Rivalry rivalry;
    long observations;

    Statistics(Layout layout, Priors priors) {
        products = priors.product().newSums();
        series = priors.series().newSums();
        rivalry = new Rivalry(layout.grid.periods());
    }

    Statistics add(Statistics other) {
        products.add(other.products);
        series.add(other.series);
        noise.add(other.noise);
        rivalry.add(other.rivalry);
        observations += other.observations;
        return this;
    }
}

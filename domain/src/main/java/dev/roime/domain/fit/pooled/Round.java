package dev.roime.domain.fit.pooled;

import dev.roime.domain.fit.Rivalry;
import java.io.Serializable;
import java.util.Map;
import java.util.Objects;

/**
 * The parameters that all products share in one round.
 *
 * @param freedomPerObservation the degrees of freedom that the shop and the groups take
 */
record Round(Priors priors, Noise noise, double freedomPerObservation, Map<String, Group> groups)
        implements Serializable {
    /**
     * One group's posterior.
     *
     * @param covariance of the effects only
     */
    @SuppressWarnings("ArrayRecordComponent") // It stays within the package, and is never compared or changed.
    record Group(double[] means, double[][] covariance, Rivalry rivalry) implements Serializable {}

    Group group(String name) {
        return Objects.requireNonNull(groups.get(name), name);
    }
}

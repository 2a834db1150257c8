package dev.roime.application;

import dev.roime.domain.dataset.Dataset;
import dev.roime.domain.dataset.Placed;
import java.util.List;

/**
 * A use case's answer for input that is spread over a {@link Dataset}. The rows stay spread.
 *
 * @param rows in parts, each with the position of its input
 * @param summary what is known of the whole
 */
public record ChainAnswer<R, S>(Dataset<List<Placed<R>>> rows, S summary) {}

package dev.roime.domain.analysis;

import dev.roime.domain.item.Parameter;
import dev.roime.domain.policy.Figure;
import java.util.OptionalDouble;

/**
 * How a figure of the best policy responds to a parameter, with the policy chosen anew.
 *
 * @param objective the objective's name
 * @param elasticity the percentage change of the figure for one percent more of the parameter; empty if the figure is 0
 */
public record Effect(
        String objective, Parameter parameter, Figure output, double derivative, OptionalDouble elasticity) {}

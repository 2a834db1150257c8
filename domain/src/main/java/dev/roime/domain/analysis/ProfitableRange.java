package dev.roime.domain.analysis;

import dev.roime.domain.item.Parameter;
import java.util.OptionalDouble;

/**
 * Values of one parameter at which the item can make a profit, while the others stay as they are.
 *
 * @param value the parameter's present value, which lies outside the range if the item is unprofitable
 * @param from the lower threshold; empty if the range runs to the lowest valid value
 * @param to the upper threshold; empty if the range runs to the highest valid value
 */
public record ProfitableRange(Parameter parameter, double value, OptionalDouble from, OptionalDouble to) {}

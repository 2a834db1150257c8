package dev.roime.domain.analysis;

import dev.roime.domain.internal.exact.PaperModel;
import dev.roime.domain.internal.exact.ReturnOptimum;
import dev.roime.domain.item.Item;
import dev.roime.domain.item.Parameter;
import dev.roime.domain.policy.Evaluation;
import dev.roime.domain.policy.Figure;
import java.util.Map;

/**
 * MaxROIME's derivatives in closed form: Table 5 of Pando et al. (2021), as logarithmic derivatives. All of it follows
 * from {@code d ln(B−1) = (d ln c − d ln A)/B} and {@code ∂ln A/∂β = Δ/(2−β)²}.
 */
record ReturnDerivatives(Item item, PaperModel model, Evaluation best) implements Derivatives {
    @Override
    public Map<Figure, Double> by(Parameter parameter) {
        Shift shift = Shift.of(item, model, parameter);
        double b = 1 - model.beta();
        double bMinusOne = ReturnOptimum.of(model).bMinusOne();
        double c = shift.c() / model.c();
        double k = shift.k() / model.k();
        double h = shift.h() / model.h();
        double alpha = shift.alpha() / model.alpha();
        double a = (b * k + h - shift.lambda() / model.lambda() + shift.beta() * model.delta() / (1 + b)) / (1 + b);
        double excess = (c - a) / (1 + bMinusOne);

        double price = excess * bMinusOne / (1 + bMinusOne) - alpha - shift.beta() / (1 + b);
        double lot = excess + k - c + shift.beta() / (b * (1 + b));
        double time = c - excess - h + shift.beta() / b;
        double inventoryCost = c - excess;
        double expense = lot - time + c - excess / (1 + bMinusOne);
        double roime = (1 + best.roime()) * (excess - c - alpha - shift.beta() / (1 + b));
        return Map.of(
                Figure.PRICE, price * item.unitRevenue(best.policy().price()) * (1 + item.taxRate()),
                Figure.ORDER_LEVEL, lot * best.policy().lotSize(),
                Figure.REORDER_POINT, 0.0,
                Figure.LOT_SIZE, lot * best.policy().lotSize(),
                Figure.CYCLE_TIME, time * best.cycleTime(),
                Figure.INVENTORY_COST_PER_UNIT, inventoryCost * best.inventoryCostPerUnit(),
                Figure.EXPENSE_RATE, expense * best.expenseRate(),
                Figure.PROFIT_RATE, expense * best.profitRate() + roime * best.expenseRate(),
                Figure.ROIME, roime);
    }
}

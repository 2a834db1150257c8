package dev.roime.domain.analysis;

import dev.roime.domain.cycle.InventoryCycle;
import dev.roime.domain.internal.exact.PaperModel;
import dev.roime.domain.item.Item;
import dev.roime.domain.item.Parameter;
import dev.roime.domain.policy.Evaluation;
import dev.roime.domain.policy.Figure;
import dev.roime.domain.policy.Policy;
import java.util.Map;

/**
 * MaxProfit's derivatives, by differentiating its optimality conditions: the momentary profit
 * {@code φ(x) = (p−c)·d·x^β − h·x} equals {@code G} at both stock levels, and {@code p = c + 1/α + K/q}. The envelope
 * theorem gives {@code dG}, which leaves one linear equation in {@code dp}. A hurdle rate weights the three costs.
 */
final class ProfitDerivatives implements Derivatives {
    private final Item item;
    private final PaperModel model;
    private final double weight;
    private final Evaluation best;
    private final Policy policy;
    private final double modelPrice;
    private final double demand;
    private final double holding;

    /** A stock level's change, {@code base + perPrice·dp}. */
    private record Response(double base, double perPrice) {}

    ProfitDerivatives(Item item, PaperModel model, double hurdle, Evaluation best) {
        this.item = item;
        this.model = model;
        this.best = best;
        weight = 1 + hurdle;
        policy = best.policy();
        modelPrice = item.unitRevenue(policy.price());
        demand = item.demand().rate(policy.price(), 1);
        holding = InventoryCycle.of(item, policy).holdingPerCycle();
    }

    @Override
    public Map<Figure, Double> by(Parameter parameter) {
        Shift shift = Shift.of(item, model, parameter);
        double lot = policy.lotSize();

        // With the policy held: the relative changes of d, T and H, and the change of the objective.
        double demandHeld = shift.lambda() / model.lambda() - modelPrice * shift.alpha();
        double timeHeld = -demandHeld - shift.beta() * meanLogStock(0);
        double holdingHeld = shift.h() / model.h() - demandHeld - shift.beta() * meanLogStock(1);
        double objective = -weight * (shift.c() * lot + shift.k() + holding * holdingHeld) / best.cycleTime()
                - (best.profitRate() - (weight - 1) * best.expenseRate()) * timeHeld;

        Response top = response(policy.orderLevel(), shift, demandHeld, objective);
        Response bottom = response(policy.reorderPoint(), shift, demandHeld, objective);
        double pricePerLot = -weight * model.k() / lot / lot;
        double price = (weight * (shift.c() + shift.k() / lot)
                        - shift.alpha() / model.alpha() / model.alpha()
                        + pricePerLot * (top.base - bottom.base))
                / (1 - pricePerLot * (top.perPrice - bottom.perPrice));
        double orderLevel = top.base + top.perPrice * price;
        double reorderPoint = bottom.base + bottom.perPrice * price;

        double slowing = model.alpha() * price;
        double timeAtTop = timeToSell(policy.orderLevel(), orderLevel);
        double timeAtBottom = timeToSell(policy.reorderPoint(), reorderPoint);
        double time = best.cycleTime() * (timeHeld + slowing) + timeAtTop - timeAtBottom;
        double holdingChange = holding * (holdingHeld + slowing)
                + model.h() * (policy.orderLevel() * timeAtTop - policy.reorderPoint() * timeAtBottom);
        return figures(shift, price, orderLevel, reorderPoint, time, holdingChange);
    }

    private Map<Figure, Double> figures(
            Shift shift, double price, double orderLevel, double reorderPoint, double time, double holdingChange) {
        double lot = orderLevel - reorderPoint;
        double inventoryCost = (shift.k() + holdingChange - best.inventoryCostPerUnit() * lot) / policy.lotSize();
        double sales = policy.lotSize() / best.cycleTime();
        double salesGrowth = lot / policy.lotSize() - time / best.cycleTime();
        double expense = (shift.c() + inventoryCost) * sales + best.expenseRate() * salesGrowth;
        double profit = (price - shift.c() - inventoryCost) * sales + best.profitRate() * salesGrowth;
        return Map.of(
                Figure.PRICE, price * (1 + item.taxRate()),
                Figure.ORDER_LEVEL, orderLevel,
                Figure.REORDER_POINT, reorderPoint,
                Figure.LOT_SIZE, lot,
                Figure.CYCLE_TIME, time,
                Figure.INVENTORY_COST_PER_UNIT, inventoryCost,
                Figure.EXPENSE_RATE, expense,
                Figure.PROFIT_RATE, profit,
                Figure.ROIME, (profit - best.roime() * expense) / best.expenseRate());
    }

    /** From {@code dφ(x) = dG}. An empty shelf stays empty. */
    private Response response(double stock, Shift shift, double demandHeld, double objective) {
        if (stock == 0) {
            return new Response(0, 0);
        }
        double margin = modelPrice - weight * model.c();
        double earning = margin * demand * Math.pow(stock, model.beta());
        double held = earning * (demandHeld + shift.beta() * Math.log(stock) - weight * shift.c() / margin)
                - weight * shift.h() * stock;
        double stockPerProfit = stock / (model.beta() * earning - weight * model.h() * stock);
        return new Response(
                (objective - held) * stockPerProfit, -earning * (1 / margin - model.alpha()) * stockPerProfit);
    }

    private double timeToSell(double stock, double units) {
        return stock == 0 ? 0 : units / (demand * Math.pow(stock, model.beta()));
    }

    /** The mean of {@code ln I} over the cycle, weighted by {@code I^k}. */
    private double meanLogStock(int k) {
        double power = k + 1 - model.beta();
        double span = Math.log1p(policy.lotSize() / policy.reorderPoint());
        return Math.log(policy.orderLevel())
                - 1 / power
                + (Double.isFinite(span) ? span / Math.expm1(power * span) : 0);
    }
}

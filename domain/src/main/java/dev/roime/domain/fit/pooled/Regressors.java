package dev.roime.domain.fit.pooled;

import dev.roime.domain.fit.ItemHistory;
import dev.roime.domain.fit.SalesSeries;
import java.io.Serializable;
import java.util.Arrays;

/** Turns a period's prices and controls into the variables of the model, which are all 0 on an ordinary day today. */
final class Regressors implements Serializable {
    private static final long serialVersionUID = 1;

    /** No curve holds from a gift to a fortune, so a price counts as at most this factor from today's, in logs. */
    private static final double FURTHEST_PRICE = Math.log(4);

    private static final double NEAR_PRICE = Math.log(1.2);

    final Layout layout;
    final double currentPrice;
    private final Inflation inflation;
    private final double[] usualControls;

    Regressors(ItemHistory history, Layout layout, Inflation inflation) {
        this.layout = layout;
        this.inflation = inflation;
        currentPrice = history.currentPrice().orElse(Double.NaN);
        usualControls = new double[layout.controls.size()];
        Arrays.setAll(usualControls, control -> layout.usualControl(history.series(), control));
    }

    /** A value for each effect. Those of stock and diversion are left at 0. */
    double[] of(SalesSeries series, int row) {
        double[] values = new double[layout.effects()];
        double price = series.price(row);
        double regular = series.regularPrice(row);
        int age = layout.grid.age(series.time(row));
        values[Layout.PRICE] = ofPrice(price, age);
        values[Layout.DISCOUNT] = regular > price ? curved(Math.log(price / regular)) : 0;
        values[Layout.PROMOTION] = series.promotion(row);
        for (int control = 0; control < usualControls.length; control++) {
            values[Layout.FIRST_CONTROL + control] = (series.control(row, control) - usualControls[control])
                    / layout.controls.get(control).range();
        }
        return values;
    }

    double ofPrice(double price, int age) {
        return curved(Math.log(price / currentPrice) - inflation.logLevel(age));
    }

    /**
     * The variable for the log of a price ratio. Near 1 it gives the exponential curve that a plan uses. Further out the
     * elasticity stays constant, which suits deep discounts better and gives an odd price less weight.
     */
    private static double curved(double logRatio) {
        double limited = Math.max(-FURTHEST_PRICE, Math.min(FURTHEST_PRICE, logRatio));
        double near = Math.max(-NEAR_PRICE, Math.min(NEAR_PRICE, limited));
        return Math.exp(near) * (1 + limited - near) - 1;
    }
}

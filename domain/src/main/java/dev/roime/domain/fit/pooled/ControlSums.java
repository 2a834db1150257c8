package dev.roime.domain.fit.pooled;

import dev.roime.domain.fit.SalesSeries;
import dev.roime.domain.internal.gaussian.Symmetric;
import java.io.Serializable;
import java.util.Map;
import java.util.TreeMap;

/** How one control varies across the shop. Those of parts merge. */
final class ControlSums implements Serializable {
    private static final long serialVersionUID = 1;

    /** A control is the whole shop's, as a holiday or the weather is, if the date explains this share of its variance. */
    private static final double SHARED = 0.75;

    /** A control that is 0 in this share of the periods marks events, which an ordinary period does not have. */
    private static final double OFTEN = 0.2;

    private double lowest = Double.POSITIVE_INFINITY;
    private double highest = Double.NEGATIVE_INFINITY;
    private double squares;
    private double zeros;

    /** The number of values and their sum. */
    private final Map<Integer, double[]> byTime = new TreeMap<>();

    void add(SalesSeries series, int control) {
        for (int row = 0; row < series.size(); row++) {
            double value = series.control(row, control);
            lowest = Math.min(lowest, value);
            highest = Math.max(highest, value);
            squares += value * value;
            zeros += value == 0 ? 1 : 0;
            double[] sums = sumsAt(series.time(row));
            sums[0]++;
            sums[1] += value;
        }
    }

    void add(ControlSums other) {
        lowest = Math.min(lowest, other.lowest);
        highest = Math.max(highest, other.highest);
        squares += other.squares;
        zeros += other.zeros;
        other.byTime.forEach((time, sums) -> Symmetric.addScaled(sumsAt(time), 1, sums));
    }

    Layout.Control toControl(String name) {
        double count = 0;
        double sum = 0;
        double explained = 0;
        for (double[] sums : byTime.values()) {
            count += sums[0];
            sum += sums[1];
            explained += sums[1] * sums[1] / sums[0];
        }
        double ofMean = sum * sum / count;
        return new Layout.Control(
                name,
                highest > lowest ? highest - lowest : 1,
                zeros >= OFTEN * count,
                explained - ofMean < SHARED * (squares - ofMean));
    }

    private double[] sumsAt(int time) {
        return byTime.computeIfAbsent(time, first -> new double[2]);
    }
}

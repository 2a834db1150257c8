package dev.roime.domain.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;

/**
 * The regressors whose effects the data can tell apart. Only periods with sales count for that: where a variable moves
 * only between those and the periods without, its coefficient has no finite estimate.
 */
final class Design {
    private static final double INDEPENDENT = 1e-5;

    private final int[] rowsWithSales;
    private final List<Regressor> regressors = new ArrayList<>();
    private final List<double[]> basis = new ArrayList<>();

    Design(double[] units) {
        rowsWithSales =
                IntStream.range(0, units.length).filter(row -> units[row] > 0).toArray();
        double[] constant = new double[rowsWithSales.length];
        Arrays.fill(constant, 1 / Math.sqrt(constant.length));
        basis.add(constant);
    }

    /** Adds the variable, unless it is constant or a mix of those already added (by Gram-Schmidt). */
    Optional<Regressor> add(double[] values) {
        Optional<Regressor> regressor = Regressor.of(values);
        if (regressor.isEmpty()) {
            return regressor;
        }
        double[] scaled = regressor.get().scaled();
        RealVector rest = new ArrayRealVector(
                Arrays.stream(rowsWithSales).mapToDouble(row -> scaled[row]).toArray(), false);
        for (double[] direction : basis) {
            RealVector unit = new ArrayRealVector(direction, false);
            rest.combineToSelf(1, -rest.dotProduct(unit), unit);
        }
        if (rest.getNorm() <= INDEPENDENT * Math.sqrt(rowsWithSales.length)) {
            return Optional.empty();
        }
        basis.add(rest.unitVector().toArray());
        regressors.add(regressor.get());
        return regressor;
    }

    List<Regressor> regressors() {
        return List.copyOf(regressors);
    }
}

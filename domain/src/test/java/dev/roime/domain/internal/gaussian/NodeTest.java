package dev.roime.domain.internal.gaussian;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.junit.jupiter.api.Test;

class NodeTest {
    private static final int SIZE = 5;
    private static final int CHILDREN = 3;
    private static final double[] POINTS = {0, 1, 2, 3, 4};

    /** The dense regression has the root's coefficients first, and then each child's deviation. */
    @Test
    void passingMessagesGivesThePosteriorOfOneDenseRegression() {
        Prior ofRoot = new Prior(SIZE, List.of(VarianceComponent.curve(0, POINTS, Kernel.independent(), 2)));
        Prior ofChild = new Prior(SIZE, List.of(VarianceComponent.curve(0, POINTS, Kernel.fading(3), 0.5)));
        RealMatrix precision = MatrixUtils.createRealMatrix(SIZE * (CHILDREN + 1), SIZE * (CHILDREN + 1));
        RealVector scores = MatrixUtils.createRealVector(SIZE * (CHILDREN + 1));
        SplittableRandom random = new SplittableRandom(1);
        NormalEquations all = new NormalEquations(SIZE);
        Node last = null;
        for (int child = 1; child <= CHILDREN; child++) {
            NormalEquations own = new NormalEquations(SIZE);
            for (int observation = 0; observation < 4; observation++) {
                SparseRow row = new SparseRow(SIZE);
                RealVector dense = MatrixUtils.createRealVector(scores.getDimension());
                for (int i = 0; i < SIZE; i++) {
                    double value = random.nextGaussian();
                    row.append(i, value);
                    dense.setEntry(i, value);
                    dense.setEntry(child * SIZE + i, value);
                }
                double response = random.nextGaussian();
                own.add(row, response, 3);
                precision = precision.add(dense.outerProduct(dense).scalarMultiply(3));
                scores = scores.add(dense.mapMultiply(3 * response));
            }
            last = new Node(ofChild, own);
            all.add(last.message());
        }
        for (int i = 0; i < precision.getRowDimension(); i++) {
            for (int j = i / SIZE * SIZE; j < (i / SIZE + 1) * SIZE; j++) {
                precision.addToEntry(
                        i, j, Symmetric.get((i < SIZE ? ofRoot : ofChild).precision(), i % SIZE, j % SIZE));
            }
        }
        RealMatrix covariance = MatrixUtils.inverse(precision);
        RealVector means = covariance.operate(scores);

        Node root = new Node(ofRoot, all);
        double[] rootMeans = root.deviation(new double[SIZE]);
        double[][] found =
                Uncertainty.ofFirst(SIZE, SIZE).through(last).through(root).covariance();

        for (int i = 0; i < SIZE; i++) {
            int own = CHILDREN * SIZE + i;
            assertThat(rootMeans[i]).isCloseTo(means.getEntry(i), within(1e-9));
            assertThat(last.deviation(rootMeans)[i]).isCloseTo(means.getEntry(own), within(1e-9));
            assertThat(found[i][i])
                    .isCloseTo(
                            covariance.getEntry(i, i) + 2 * covariance.getEntry(i, own) + covariance.getEntry(own, own),
                            within(1e-9));
        }
    }
}

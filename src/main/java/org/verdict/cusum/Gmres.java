package org.verdict.cusum;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;

/** One cycle of the generalised minimal residual method, which Commons Math lacks, for a system A x = b. */
final class Gmres {
    private static final int MOST_STEPS = 400;
    private static final double MOST_STORED = 1.6e7;

    private final List<double[]> basis = new ArrayList<>();
    private final List<double[]> triangle = new ArrayList<>();
    private final double[] cosines = new double[MOST_STEPS];
    private final double[] sines = new double[MOST_STEPS];
    private final double[] rotated = new double[MOST_STEPS + 1];
    private final int size;

    /**
     * Iterates until the norm of the residual is down to the goal, or the basis is full. It overwrites b.
     *
     * @param step is told the size of the basis at each step
     */
    Gmres(UnaryOperator<double[]> matrix, double[] b, double goal, IntConsumer step) {
        size = b.length;
        double most = Math.min(MOST_STEPS, MOST_STORED / size);
        double[] vector = b;
        double length = Vectors.norm(b);
        rotated[0] = length;
        while (residual() > goal && basis.size() < most) {
            Vectors.scale(vector, 1 / length);
            basis.add(vector);
            vector = matrix.apply(vector);
            step.accept(basis.size());
            double[] column = orthogonalise(vector);
            length = Vectors.norm(vector);
            addColumn(column, length);
        }
    }

    /** The norm of b − A x. */
    double residual() {
        return Math.abs(rotated[triangle.size()]);
    }

    double[] solution() {
        double[] remaining = rotated.clone();
        double[] solution = new double[size];
        for (int i = triangle.size() - 1; i >= 0; i--) {
            double[] column = triangle.get(i);
            double coefficient = remaining[i] / column[i];
            for (int row = 0; row < i; row++) {
                remaining[row] -= coefficient * column[row];
            }
            Vectors.addMultiple(solution, coefficient, basis.get(i));
        }
        return solution;
    }

    /** Takes the basis out of a vector, and returns how much of each it held. */
    private double[] orthogonalise(double[] vector) {
        double[] column = new double[basis.size()];
        for (int i = 0; i < column.length; i++) {
            double[] direction = basis.get(i);
            column[i] = Vectors.dot(vector, direction);
            Vectors.addMultiple(vector, -column[i], direction);
        }
        return column;
    }

    /** Givens rotations keep the Hessenberg matrix triangular. */
    private void addColumn(double[] column, double below) {
        int last = column.length - 1;
        for (int i = 0; i < last; i++) {
            double upper = column[i];
            column[i] = cosines[i] * upper + sines[i] * column[i + 1];
            column[i + 1] = cosines[i] * column[i + 1] - sines[i] * upper;
        }
        double length = Math.hypot(column[last], below);
        cosines[last] = column[last] / length;
        sines[last] = below / length;
        column[last] = length;
        rotated[last + 1] = -sines[last] * rotated[last];
        rotated[last] *= cosines[last];
        triangle.add(column);
    }
}

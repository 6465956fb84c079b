package org.verdict.cusum;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.verdict.internal.WorkBudget;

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

    /** Iterates until the norm of the residual is down to the goal, or the basis is full. It overwrites b. */
    Gmres(UnaryOperator<double[]> matrix, double[] b, double goal, WorkBudget budget) {
        size = b.length;
        double most = Math.min(MOST_STEPS, MOST_STORED / size);
        double[] vector = b;
        double length = Vectors.norm(b);
        rotated[0] = length;
        while (residual() > goal && basis.size() < most) {
            Vectors.scale(vector, 1 / length);
            basis.add(vector);
            vector = matrix.apply(vector);
            budget.spend(2.0 * size * basis.size());
            double[] column = new double[basis.size()];
            for (int i = 0; i < column.length; i++) {
                column[i] = Vectors.dot(vector, basis.get(i));
                Vectors.addMultiple(vector, -column[i], basis.get(i));
            }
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

package org.verdict.simulation;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.apache.commons.rng.UniformRandomProvider;
import org.verdict.internal.Simulation;

/** A model in plain Java. One that is not controlled draws its own numbers, anew for each alternative. */
final class Toy implements Model {
    private final int alternatives;
    private final int draws;
    private final Formula formula;
    private final UniformRandomProvider own;
    private double[] uniforms;

    interface Formula {
        double of(int alternative, double[] u);
    }

    Toy(int alternatives, int draws, Formula formula) {
        this(alternatives, draws, formula, null);
    }

    private Toy(int alternatives, int draws, Formula formula, UniformRandomProvider own) {
        this.alternatives = alternatives;
        this.draws = draws;
        this.formula = formula;
        this.own = own;
    }

    Toy uncontrolled(int seed) {
        return new Toy(alternatives, draws, formula, Simulation.random(seed, 2));
    }

    MonteCarlo run(double delta, int seed) {
        return run(new Rules(true, OptionalDouble.of(delta), 0.95, seed, OptionalInt.empty()));
    }

    MonteCarlo run(Rules rules) {
        MonteCarlo experiment = new MonteCarlo(this, rules);
        boolean more = true;
        while (more) {
            more = experiment.step();
        }
        return experiment;
    }

    @Override
    public String subject() {
        return "The result";
    }

    @Override
    public int alternatives() {
        return alternatives;
    }

    @Override
    public int draws() {
        return own == null ? draws : 0;
    }

    @Override
    public boolean isControlled() {
        return own == null;
    }

    @Override
    public void draw(double[] numbers) {
        uniforms = numbers;
    }

    @Override
    public double result(int alternative) {
        return formula.of(alternative, own == null ? uniforms : PilotDraws.ordinary(draws, own));
    }
}

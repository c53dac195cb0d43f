package org.ascertain.model;

import java.util.EnumSet;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * The fate of one new infection in the general model, from the next-generation matrix (Pedersen et al. 2024, sections
 * 3.1.1, 3.1.2 and A.1). The time spent in each stage is −Σ⁻¹α.
 *
 * @param infectiousDays R0/β
 * @param bySymptoms the share of infections found through symptoms
 * @param byTesting the share found by voluntary tests
 */
public record NextGeneration(double infectiousDays, double bySymptoms, double byTesting) {
    private static final List<Compartment> INFECTED =
            List.copyOf(EnumSet.range(Compartment.EXPOSED, Compartment.QUARANTINED));

    /** At a testing rate τ, per person and day. Every progression rate must be above 0. */
    public static NextGeneration of(Disease disease, double testing) {
        List<Disease.Flow> flows = disease.flows(testing).stream()
                .filter(flow -> INFECTED.contains(flow.from()))
                .toList();
        RealMatrix leaving = MatrixUtils.createRealMatrix(INFECTED.size(), INFECTED.size());
        for (Disease.Flow flow : flows) {
            int from = INFECTED.indexOf(flow.from());
            leaving.addToEntry(from, from, flow.rate());
            if (INFECTED.contains(flow.to())) {
                leaving.addToEntry(INFECTED.indexOf(flow.to()), from, -flow.rate());
            }
        }
        RealVector entry = new ArrayRealVector(INFECTED.size());
        entry.setEntry(INFECTED.indexOf(Compartment.EXPOSED), 1);
        RealVector days = new LUDecomposition(leaving).getSolver().solve(entry);
        ToDoubleFunction<Compartment> into = target -> flows.stream()
                .filter(flow -> flow.to() == target)
                .mapToDouble(flow -> flow.rate() * days.getEntry(INFECTED.indexOf(flow.from())))
                .sum();
        return new NextGeneration(
                INFECTED.stream()
                        .mapToDouble(stage -> disease.infectiousness(stage) * days.getEntry(INFECTED.indexOf(stage)))
                        .sum(),
                into.applyAsDouble(Compartment.SYMPTOMATIC),
                into.applyAsDouble(Compartment.QUARANTINED));
    }

    public double ascertainment() {
        return bySymptoms + byTesting;
    }
}

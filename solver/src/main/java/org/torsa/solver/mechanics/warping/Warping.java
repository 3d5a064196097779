package org.torsa.solver.mechanics.warping;

import java.util.LinkedHashMap;
import java.util.Map;
import org.torsa.solver.geometry.Region;
import org.torsa.solver.numerics.NotConverged;

/**
 * Elastic torsion of a region that is free to warp. The stresses need a finer mesh than J, so they are solved when they
 * are first asked for. Safe to share between threads.
 */
public final class Warping {
    static final int CACHED_REGIONS = 256;

    /** In order of use, the least recent first. */
    private static final Map<Region, Warping> CACHE = new LinkedHashMap<>(16, 0.75f, true);

    private final Once<Double> constant;
    private final Once<FaceStresses> stresses;

    private Warping(Region region) {
        constant = new Once<>(() -> Refinement.constant(new Boundary(region)));
        stresses = new Once<>(() -> Refinement.stresses(new Boundary(region)));
    }

    /**
     * Solves a region, unless an equal one was solved lately.
     *
     * @throws NotConverged if J cannot be bounded closely enough
     */
    public static Warping of(Region region) {
        Warping warping;
        synchronized (CACHE) {
            warping = CACHE.computeIfAbsent(region, Warping::new);
            if (CACHE.size() > CACHED_REGIONS) {
                CACHE.remove(CACHE.keySet().iterator().next());
            }
        }
        // Outside the lock, so that threads wait only for the region that they need.
        warping.constant.get();
        return warping;
    }

    /** The torsion constant J, certain to be within 0.3 % of the exact value. */
    public double constant() {
        return constant.get();
    }

    /**
     * The shear stress per unit torque at the point of the boundary nearest to this one. It is the mean over a tenth of
     * the thickness, or over one side of a polygon that stands for a curve. Within a quarter of the thickness of a
     * re-entrant corner its accuracy is checked only at the middles of outer faces.
     *
     * @throws NotConverged if the stresses do not settle
     */
    public double stressAt(double x, double depth) {
        return stresses.get().nearest(x, depth);
    }

    /**
     * The greatest shear stress per unit torque on the shell and the holes. Within one thickness of a re-entrant corner
     * a face counts only at its middle, and not at all if it joins two such corners and is shorter than the thickness.
     *
     * @throws NotConverged if the stresses do not settle
     */
    public double greatestFaceStress() {
        return stresses.get().greatest();
    }
}

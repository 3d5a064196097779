package org.torsa.solver.codes.sp63;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.torsa.solver.codes.Assessment;
import org.torsa.solver.codes.CodeOutputs;
import org.torsa.solver.codes.DesignCode;
import org.torsa.solver.codes.Held;
import org.torsa.solver.codes.clauses.Sp63Factors;
import org.torsa.solver.codes.tables.Sp63Concrete;
import org.torsa.solver.model.Coefficient;
import org.torsa.solver.model.Output;
import org.torsa.solver.model.Settings;
import org.torsa.solver.model.Trace;
import org.torsa.solver.model.Unit;
import org.torsa.solver.section.Section;
import org.torsa.solver.spi.Coverage;
import org.torsa.solver.spi.Declarations;

/** The model {@code sp63}. */
public final class Sp63 extends DesignCode {
    private static final Declarations MODEL = new Declarations(
            "sp63", "SP 63.13330: resistance to M and V, to T in rectangles, crack width and detailing");
    private static final CodeOutputs OUTPUTS = CodeOutputs.withoutStrutAngle(MODEL);

    static final Output CRACK_WIDTH =
            MODEL.number("crack_width", Unit.MM, "acrc of normal cracks, from the moment alone");

    /** The factor at which the table's Rbt comes back exactly. */
    static final double TABULATED_GAMMA_BT = 1.5;

    static final Sp63Factors FACTORS = new Sp63Factors(MODEL);
    static final Coefficient GAMMA_BT =
            MODEL.safetyFactor("gamma_bt", TABULATED_GAMMA_BT, 0.5, 5, "partial factor of concrete in tension");
    static final Coefficient GAMMA_B1 =
            MODEL.safetyFactor("gamma_b1", 1, 0.3, 1.5, "multiplies Rb and Rbt, 6.1.12: 0.9 under sustained load");
    static final Coefficient PHI_B1 = MODEL.coefficient("phi_b1", 0.3, 0.01, 1, "φb1, the strut under shear, 8.1.32");
    static final Coefficient PHI_B2 = MODEL.coefficient("phi_b2", 1.5, 0.1, 5, "φb2 in Qb, 8.1.33");
    static final Coefficient PHI_SW = MODEL.coefficient("phi_sw", 0.75, 0.1, 2, "φsw in Qsw, 8.1.33");
    static final Coefficient TORSION_STRUT_FACTOR =
            MODEL.coefficient("torsion_strut_factor", 0.1, 0.01, 1, "the 0.1 in T ≤ 0.1·Rb·b²·h, 8.1.37");
    static final Coefficient CRACK_PHI2 =
            MODEL.coefficient("crack_phi2", 0.5, 0.1, 2, "φ2 in acrc, 8.2.15: 0.5 for ribbed bars, 0.8 for plain");

    private static final Coverage RECTANGLES = Coverage.PLAIN_OUTLINES
            .withAxialForce()
            .without(
                    load -> load.axial() > 0 || (load.axial() < 0 && (load.torque() != 0 || load.shear() != 0)),
                    "of SP 63's rules for an axial force, only that for compression with a moment alone is confirmed (8.1.14)");
    private static final Coverage OTHER_SHAPES =
            RECTANGLES.without(Coverage.Action.TORQUE, "SP 63 has torsion rules for solid rectangles only (8.1.36)");

    /** The model; every instance is alike. */
    public Sp63() {
        super(OUTPUTS);
    }

    @Override
    public Optional<String> edition() {
        return Optional.of("SP 63.13330.2012 with amendment 1");
    }

    @Override
    protected @Nullable String outsideRange(Section section, Settings settings) {
        if (!Sp63Concrete.ofStrength(section.concrete().strength()).isTabulated()) {
            return "SP 63 covers heavy concrete from B10 to B100, a strength of 7.5 to 71 MPa (Table 6.7)";
        }
        return hasYieldWithin(section, 240, 600)
                ? null
                : "SP 63 covers steel that is not prestressed from A240 to A600 (6.2.4)";
    }

    @Override
    protected Coverage covered(Section section) {
        return Sp63Assessment.hasTorsionRules(section.outline()) ? RECTANGLES : OTHER_SHAPES;
    }

    @Override
    protected Assessment assess(Section section, Held held, Settings settings, Trace trace) {
        return new Sp63Assessment(section, held.axial(), settings, trace);
    }
}

package org.torsa.solver.papers.demyanov;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.torsa.solver.mechanics.SaintVenant;
import org.torsa.solver.mechanics.SummedPlates;
import org.torsa.solver.mechanics.TransformedSection;
import org.torsa.solver.model.Load;
import org.torsa.solver.model.Settings;
import org.torsa.solver.model.Trace;
import org.torsa.solver.model.Unit;
import org.torsa.solver.section.Layer;
import org.torsa.solver.section.Outline;
import org.torsa.solver.section.Section;

/**
 * The search for the first crack of one section, for {@link Demyanov} and the models that build on it. Every stress
 * grows in step with the load, so the cracking factor is R over the greatest σeq, with no iteration. Thread-safe.
 */
public final class FirstCrack {
    private static final Crack NONE = new Crack(Double.POSITIVE_INFINITY, 0, false, false, 0, 0, 0);

    private final Section section;
    private final Criterion criterion;
    private final TransformedSection transformed;
    private final List<Layer> plates;
    private final TorsionField field;

    /** The bottom face, the top face, then any inner ones. */
    private final List<FlatFace> flats = new ArrayList<>(4);

    private volatile SideFace @Nullable [] sides;

    /**
     * A first crack. The stresses are those at its origin as it forms.
     *
     * @param factor the multiple of the load that causes it; +∞ with no load
     * @param depth of its origin
     * @param onSide whether it starts on a side face
     * @param isBending whether it starts on the stretched face, with at least half of σeq due to the moment
     * @param normalStress of the moment
     * @param torsionStress of the torque
     * @param shearStress of the shear force
     */
    public record Crack(
            double factor,
            double depth,
            boolean onSide,
            boolean isBending,
            double normalStress,
            double torsionStress,
            double shearStress) {}

    private record FlatFace(double depth, double perTorque, double perShear) {}

    /** Prepares a section whose outline has this torsion. A box takes its cell's field whichever field is set. */
    public FirstCrack(Section section, Settings settings, SaintVenant torsion) {
        this(section, settings, () -> torsion, Trace.NONE);
    }

    FirstCrack(Section section, Settings settings, Supplier<SaintVenant> torsion, Trace trace) {
        this.section = section;
        Outline outline = section.outline();
        criterion = Criterion.of(section.concrete(), settings);
        transformed = TransformedSection.uncracked(
                section, section.steel().modulus() / section.concrete().modulus());
        if (outline.isHollow()) {
            plates = outline.layers();
            field = new TorsionField.Cell(torsion.get());
        } else {
            SummedPlates summed = new SummedPlates(outline);
            plates = summed.plates();
            field = settings.choice(Demyanov.FIELD, TorsionField.Kind.class) == TorsionField.Kind.CIRCLES
                    ? new InscribedCircles(plates, transformed.axisDepth())
                    : new TorsionField.Rectangles(summed.constantAbove(outline.height()));
        }
        addFlatFaces(outline);

        trace.heading("Uncracked section");
        trace.step("A", transformed.area(), Unit.MM2, "area, with bars as (Es/Eb)·As", "Torsa");
        trace.step("zc", outline.height() - transformed.axisDepth(), Unit.MM, "height of its centroid", "Torsa");
        trace.step("I", transformed.inertia(), Unit.MM4, "its second moment", "Torsa");
        trace.step("J", field.constant(), Unit.MM4, "torsion constant", outline.isHollow() ? "Torsa" : "(2)");
        trace.step("m", criterion.poisson(), Unit.NONE, "weight of σ2: 0 by stress, μ by strain", "(25)–(28)");
        trace.step("R", criterion.strength(), Unit.MPA, "limit of σeq = σ1 − m·σ2", "(26), (27)");
    }

    private void addFlatFaces(Outline outline) {
        Layer top = plates.get(0);
        Layer bottom = plates.get(plates.size() - 1);
        double onBottom = field.onFlat(bottom);
        double onTop = plates.size() == 1 ? onBottom : field.onFlat(top);
        flats.add(new FlatFace(outline.height(), onBottom, flangeShear(outline, bottom)));
        flats.add(new FlatFace(0, onTop, flangeShear(outline, top)));
        if (!outline.isHollow() && top.width() > outline.width()) {
            flats.add(new FlatFace(top.bottom(), onTop, 0));
        }
        if (!outline.isHollow() && bottom.width() > outline.width()) {
            flats.add(new FlatFace(bottom.top(), onBottom, 0));
        }
    }

    /** V·S/(I·t) per unit V in a box's flange, where it meets the web. */
    private double flangeShear(Outline outline, Layer flange) {
        double arm = Math.abs((flange.top() + flange.bottom()) / 2 - transformed.axisDepth());
        return outline.isHollow() ? (outline.width() / 2 - outline.wall()) * arm / transformed.inertia() : 0;
    }

    /** The first crack on the ray of a load. */
    public Crack at(Load load) {
        if (load.isZero()) {
            return NONE;
        }
        // On a load of unit size, no square overflows or vanishes.
        double size = Math.max(Math.abs(load.moment()), Math.max(Math.abs(load.torque()), Math.abs(load.shear())));
        WorstPoint worst =
                new WorstPoint(criterion, transformed, load.moment() / size, load.torque() / size, load.shear() / size);
        searchFlats(worst);
        double onFlats = worst.equivalent();
        if (load.torque() != 0 || load.shear() != 0) {
            searchSides(worst);
        }
        boolean onSide = worst.equivalent() > onFlats * (1 + 1e-9);
        double factor = criterion.strength() / worst.equivalent();
        boolean isBending = !onSide
                && worst.depth() == stretchedFace(load).depth()
                && 2 * worst.normalStress() >= worst.equivalent();
        return new Crack(
                factor / size,
                worst.depth(),
                onSide,
                isBending,
                factor * worst.normalStress(),
                factor * worst.torsionStress(),
                factor * worst.shearStress());
    }

    /** The multiple of a load that would crack the face stretched by its moment; +∞ with no moment. */
    public double stretchedFaceFactor(Load load) {
        if (load.moment() == 0) {
            return Double.POSITIVE_INFINITY;
        }
        FlatFace face = stretchedFace(load);
        WorstPoint point = new WorstPoint(criterion, transformed, load.moment(), load.torque(), load.shear());
        return criterion.strength() / point.offer(face.depth(), face.perTorque(), face.perShear());
    }

    /** The multiple of a load at which the shear stress of T and V reaches {@code stress} on a face; +∞ with neither. */
    public double shearFactor(Load load, double stress) {
        double size = Math.max(Math.abs(load.torque()), Math.abs(load.shear()));
        if (size == 0) {
            return Double.POSITIVE_INFINITY;
        }
        WorstPoint worst = new WorstPoint(criterion, transformed, 0, load.torque() / size, load.shear() / size);
        searchFlats(worst);
        searchSides(worst);
        return stress / (worst.torsionStress() + worst.shearStress()) / size;
    }

    Criterion criterion() {
        return criterion;
    }

    private FlatFace stretchedFace(Load load) {
        return flats.get(load.moment() < 0 ? 1 : 0);
    }

    private void searchFlats(WorstPoint worst) {
        for (int i = 0; i < flats.size(); i++) {
            FlatFace face = flats.get(i);
            worst.offer(face.depth(), face.perTorque(), face.perShear());
        }
    }

    private void searchSides(WorstPoint worst) {
        SideFace[] faces = sides;
        if (faces == null) {
            List<Layer> searched = section.outline().isHollow() ? plates.subList(1, 2) : plates;
            faces = new SideFace[searched.size()];
            for (int i = 0; i < faces.length; i++) {
                faces[i] = new SideFace(section, transformed, searched.get(i), field);
            }
            sides = faces;
        }
        for (SideFace face : faces) {
            face.search(worst);
        }
    }
}

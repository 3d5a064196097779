package org.torsa.solver.estimate.truss;

import org.torsa.solver.model.Settings;
import org.torsa.solver.section.Section;

/** The walls of a tube under the torque and shear of one ray. Holds their last state. */
final class Walls {
    final Wall top;
    final Wall bottom;
    /** The web in which the flows of torque and shear add. */
    final Wall heavyWeb;
    /** The web in which they oppose. */
    final Wall lightWeb;

    private final Beam beam;
    private final Ray ray;
    private final Materials materials;
    private final double residualShare;
    private final Cracking cracking;
    private final FlowZone.Stock stock;
    private final double hoopArea;
    private final double innerLegArea;

    private double zoneDepth;
    private double spalledShare;
    private FlowZone tube;
    private double faceStrain;
    private double curvature;
    private double topStrain;
    private double webStrain;
    private double bottomStrain;
    private double topShare;
    private double webShare;
    private double bottomShare;
    private double wholeTorqueFlow;
    private double torqueFlow;
    private double shearFlow;
    private double webStirrups;

    /** The push of all struts along the member. */
    double thrust;
    /** Its moment about the top face. */
    double thrustMoment;

    Walls(Beam beam, Materials materials, Settings settings, Ray ray, Mechanism mechanism) {
        Section section = beam.section;
        this.beam = beam;
        this.ray = ray;
        this.materials = materials;
        stock = new FlowZone.Stock(section, settings, mechanism);
        zoneDepth = stock.deepestZone();
        tube = stock.cut(zoneDepth, spalledShare);
        top = new Wall(materials, mechanism);
        bottom = new Wall(materials, mechanism);
        heavyWeb = new Wall(materials, mechanism);
        lightWeb = new Wall(materials, mechanism);
        residualShare = mechanism == Mechanism.STIRRUPS ? settings.value(Truss.RESIDUAL_TORQUE) : 0;
        cracking = Cracking.along(beam, materials, ray);
        int hoops = section.hoops().size();
        hoopArea = hoops * section.stirrups().legAreaPerLength();
        innerLegArea =
                (section.stirrups().legs() / 2.0 - hoops) * section.stirrups().legAreaPerLength();
    }

    FlowZone tube() {
        return tube;
    }

    double deepestZone() {
        return stock.deepestZone();
    }

    void setZoneDepth(double zoneDepth) {
        this.zoneDepth = zoneDepth;
        tube = stock.cut(zoneDepth, spalledShare);
    }

    /** Gives each wall the axial strain at its middle. */
    void strain(double faceStrain, double curvature) {
        this.faceStrain = faceStrain;
        this.curvature = curvature;
        topStrain = faceStrain + curvature * tube.top;
        webStrain = faceStrain + curvature * beam.height / 2;
        bottomStrain = faceStrain + curvature * tube.bottom;
        topShare = materials.compressedShare(topStrain);
        webShare = materials.compressedShare(webStrain);
        bottomShare = materials.compressedShare(bottomStrain);
    }

    void load(double level) {
        share(level);
        double webStruts = webStruts();
        top.load(torqueFlow, topStrain, hoopArea, tube.topStruts);
        bottom.load(torqueFlow, bottomStrain, hoopArea, tube.bottomStruts);
        heavyWeb.load(torqueFlow + shearFlow, webStrain, webStirrups, webStruts);
        lightWeb.load(Math.abs(torqueFlow - shearFlow), webStrain, webStirrups, webStruts);

        double inTop = torqueFlow * tube.width * top.thrustRatio(topShare);
        double inBottom = torqueFlow * tube.width * bottom.thrustRatio(bottomShare);
        double inWebs =
                heavyWeb.flow() * heavyWeb.thrustRatio(webShare) + lightWeb.flow() * lightWeb.thrustRatio(webShare);
        inWebs *= webHeight();
        thrust = inTop + inBottom + inWebs;
        thrustMoment = inTop * tube.top + inBottom * tube.bottom + inWebs * beam.height / 2;
    }

    /**
     * Twice the least thrust that the bars on the heavy web's side must hold, with all stirrups yielding. The plane of
     * strain turns about the horizontal axis only, so this is what keeps the balance about the vertical one.
     */
    double leastSideThrust(double level) {
        share(level);
        double webFlow = torqueFlow + shearFlow;
        return 2
                * (torqueFlow * torqueFlow * tube.width / hoopArea + webFlow * webFlow * webHeight() / webStirrups)
                / materials.stirrupYield;
    }

    /** The torque that the cracked concrete carries with no steel: a share of what it held as it cracked. */
    double untiedTorque(double level) {
        return residualShare * Math.min(level, cracking.first()) * ray.torque();
    }

    /** Bredt's ∮γ ds / 2A0. */
    double twist() {
        return webTwist() + (top.shearStrain() + bottom.shearStrain()) / (2 * tube.height());
    }

    /** The part of the twist that comes from the webs. */
    double webTwist() {
        double light = Math.copySign(lightWeb.shearStrain(), torqueFlow - shearFlow);
        return (heavyWeb.shearStrain() + light) / (2 * tube.width);
    }

    /** Stress ÷ strength of a wall's concrete. */
    double exhaustion(Wall wall) {
        double untiedFlow = wall.equals(lightWeb) ? 0 : wholeTorqueFlow - torqueFlow;
        return wall.exhaustion(wall.flow() + untiedFlow, beam.leverArm);
    }

    /** That of the worst wall, which the light web never is. */
    double exhaustion() {
        return Math.max(exhaustion(heavyWeb), Math.max(exhaustion(top), exhaustion(bottom)));
    }

    /** The greatest strain of any stirrup. */
    double stirrupStrain() {
        return Math.max(heavyWeb.stirrupStrain(), Math.max(top.stirrupStrain(), bottom.stirrupStrain()));
    }

    /** A torque too small to crack the section hardly pushes on the cover, however large the moment beside it. */
    private void spall(double level) {
        double torqueShare = Math.min(1, level / cracking.torsion());
        if (torqueShare * torqueShare != spalledShare) {
            spalledShare = torqueShare * torqueShare;
            tube = stock.cut(zoneDepth, spalledShare);
            strain(faceStrain, curvature);
        }
    }

    private void share(double level) {
        spall(level);
        double perTorque = 1 / (2 * tube.area());
        wholeTorqueFlow = level * ray.torque() * perTorque;
        torqueFlow = wholeTorqueFlow - untiedTorque(level) * perTorque;
        shearFlow = level * ray.shear() / (2 * beam.leverArm);
        // Inner legs can take the shear off the hoop, but none of the torque.
        webStirrups = innerLegArea * torqueFlow <= hoopArea * shearFlow
                ? hoopArea + innerLegArea
                : hoopArea * (1 + shearFlow / torqueFlow);
    }

    /** Between the height of the tube, over which torque flows, and the lever arm, over which shear does. */
    private double webHeight() {
        double flow = torqueFlow + shearFlow;
        return flow == 0 ? 0 : (torqueFlow * tube.height() + shearFlow * beam.leverArm) / flow;
    }

    /**
     * Torque stresses the rim of a web and shear its whole thickness. The stresses add where the rim is the whole web,
     * and as their squares where it is thin; this is the thickness that gives the resulting stress.
     */
    private double webStruts() {
        double web = beam.section.outline().shearWidth() / 2;
        if (wholeTorqueFlow == 0 || shearFlow == 0) {
            return wholeTorqueFlow == 0 ? web : tube.webStruts;
        }
        double byTorque = wholeTorqueFlow / (wholeTorqueFlow + shearFlow);
        double onRim = byTorque * web / tube.webStruts;
        return web / Math.sqrt(onRim * onRim + 1 - byTorque * byTorque);
    }
}

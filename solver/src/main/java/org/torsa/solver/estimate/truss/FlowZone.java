package org.torsa.solver.estimate.truss;

import org.torsa.solver.model.Settings;
import org.torsa.solver.section.Outline;
import org.torsa.solver.section.Section;

/** The four walls round which the torque flows, for one depth of the flow zone. The flanges' outstands lie outside. */
final class FlowZone {
    /** The length of the top and bottom walls, between the centrelines of the webs. */
    final double width;
    /** The depth of the top wall's centreline. */
    final double top;
    /** The depth of the bottom wall's centreline. */
    final double bottom;
    /** The thickness over which the torque's struts act at the strength of a flat panel, for each wall. */
    final double webStruts;

    final double topStruts;
    final double bottomStruts;

    private FlowZone(Stock stock, double zoneDepth, double spalledShare) {
        width = stock.outline.width() - 2 * stock.web.inset(zoneDepth, spalledShare);
        top = stock.top.inset(zoneDepth, spalledShare);
        bottom = stock.outline.height() - stock.bottom.inset(zoneDepth, spalledShare);
        webStruts = stock.web.struts(zoneDepth, spalledShare, stock.bentStrutFactor);
        topStruts = stock.top.struts(zoneDepth, spalledShare, stock.bentStrutFactor);
        bottomStruts = stock.bottom.struts(zoneDepth, spalledShare, stock.bentStrutFactor);
    }

    double height() {
        return bottom - top;
    }

    /** The area A0 within the centreline. */
    double area() {
        return width * height();
    }

    /** The concrete from which tubes are cut: the web or the box, less what spalls. */
    static final class Stock {
        private final Outline outline;
        private final Side web;
        private final Side top;
        private final Side bottom;
        private final double bentStrutFactor;

        Stock(Section section, Settings settings, Mechanism mechanism) {
            // Only stirrups turn struts round a corner, which is what pushes the cover off.
            boolean hooped = mechanism == Mechanism.STIRRUPS;
            double spalling = hooped ? settings.value(Truss.SPALLING) : 0;
            boolean twoHoops = hooped && section.hoops().size() > 1;
            outline = section.outline();
            boolean hollow = outline.isHollow();
            double halfHeight = outline.height() / 2;
            web = Side.of(outline.shearWidth() / 2, section.sideCover(), spalling, twoHoops);
            top = Side.of(hollow ? outline.topFlange() : halfHeight, section.faceCover(), spalling, twoHoops);
            bottom = Side.of(hollow ? outline.bottomFlange() : halfHeight, section.faceCover(), spalling, twoHoops);
            bentStrutFactor = hooped ? settings.value(Truss.BENT_STRUT) : 1;
        }

        /** The depth A/u of what is left after spalling; a deeper zone would enclose too little to gain anything. */
        double deepestZone() {
            double width = outline.width() - 2 * web.spalled;
            double height = outline.height() - top.spalled - bottom.spalled;
            return width * height / (2 * (width + height));
        }

        /** The tube when this share of the spalling has taken place. */
        FlowZone cut(double zoneDepth, double spalledShare) {
            return new FlowZone(this, zoneDepth, spalledShare);
        }
    }

    /** One wall of a box, or the half of a solid web that lies behind one face. */
    private record Side(double thickness, double spalled, boolean twoHoops) {

        /** Spalling beyond the cover takes at most half of what lies behind it. */
        static Side of(double thickness, double cover, double spalling, boolean twoHoops) {
            return new Side(thickness, Math.min(spalling * cover, (thickness + cover) / 2), twoHoops);
        }

        /** From the face to the flow. Two hoops pull alike, so the flow cannot lie outside the middle between them. */
        double inset(double zoneDepth, double spalledShare) {
            return Math.max(spalledShare * spalled + zone(zoneDepth, spalledShare) / 2, twoHoops ? thickness / 2 : 0);
        }

        /** However strong bent struts are, a wall never carries more than it would as a whole flat panel. */
        double struts(double zoneDepth, double spalledShare, double bentStrutFactor) {
            return Math.min(bentStrutFactor * zone(zoneDepth, spalledShare), thickness);
        }

        private double zone(double zoneDepth, double spalledShare) {
            return Math.min(zoneDepth, thickness - spalledShare * spalled);
        }
    }
}

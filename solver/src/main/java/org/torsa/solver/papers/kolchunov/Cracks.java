package org.torsa.solver.papers.kolchunov;

/**
 * The slopes, as cot θ, of the spatial crack's segments, and what the struts along them do to the bars.
 *
 * @param firstWebSlope in the web where T and V add
 * @param secondWebSlope in the other web
 * @param bottomSlope in the bottom face
 * @param pull N, the tension that the struts put on the bars
 * @param lateralMoment Mz, its moment about the vertical axis
 * @param saggingMoment its moment about the tube's horizontal axis; 0 unless the flanges differ
 */
record Cracks(
        double firstWebSlope,
        double secondWebSlope,
        double bottomSlope,
        double pull,
        double lateralMoment,
        double saggingMoment) {}

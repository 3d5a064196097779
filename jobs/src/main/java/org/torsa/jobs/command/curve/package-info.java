/**
 * A section's torque–twist and moment–curvature curves and its T–M and N–M interaction diagrams, as CSV and as pictures.
 *
 * <pre>{@code
 * try (SweepStudy study = SweepStudy.read(InputFile.of(Location.of("configs/curve.yaml")), Catalog.DEFAULT)) {
 *     new Curves(study, "curve.yaml").write(Location.of("results/curves"), false);
 * }
 * }</pre>
 */
package org.torsa.jobs.command.curve;

/**
 * Static pictures for papers and the manual, as SVG.
 *
 * <pre>{@code
 * Chart chart = Chart.builder("Box girder", ChartAxis.linear("Twist", "rad/m"), ChartAxis.linear("Torque", "kN·m"))
 *         .line("truss", 0, List.of(new Point(0, 0), new Point(0.001, 400), new Point(0.012, 900)))
 *         .label("cracking", 0, new Point(0.001, 400))
 *         .build();
 * Files.writeString(Path.of("twist.svg"), Picture.of(chart).svg());
 * }</pre>
 *
 * <p>There is no charting library behind this. Those for Java, such as JFreeChart and XChart, draw on Java2D, which
 * measures every string with an installed font even when the target is a vector file. A compute server often has no
 * fonts, and where it has some, the picture would depend on which. SVG leaves the fonts to the viewer, so this package
 * needs only the JDK's XML writer, and the same data give the same bytes on any machine. In return the widths of texts
 * are estimates, and there is no PNG.
 */
package org.torsa.jobs.report.chart;

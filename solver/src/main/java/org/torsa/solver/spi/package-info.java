/**
 * What a model is written with: it declares its outputs and coefficients once, and builds its results from them.
 *
 * <pre>{@code
 * static final Declarations MODEL = new Declarations("area", "the area of the outline");
 * static final Output AREA = MODEL.number("area", Unit.MM2, "area of the concrete");
 *
 * protected Analysis analyse(Section section, Settings settings, Trace trace) {
 *     return load -> MODEL.result().set(AREA, section.outline().area()).ok();
 * }
 * }</pre>
 */
package org.torsa.solver.spi;

/**
 * What the design codes share: their outputs, the variable-angle truss and the tally of detailing rules. A code extends
 * {@link org.torsa.solver.codes.DesignCode} and states its rules for a sagging moment in an {@link
 * org.torsa.solver.codes.Assessment}. Public for the codes' sake only: not part of the library's interface.
 */
package org.torsa.solver.codes;

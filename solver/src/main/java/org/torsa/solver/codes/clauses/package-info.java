/** Clauses of a code that models of other packages use too. */
package org.torsa.solver.codes.clauses;

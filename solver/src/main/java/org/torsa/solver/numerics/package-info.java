/** Numerical methods that know nothing of concrete. */
package org.torsa.solver.numerics;

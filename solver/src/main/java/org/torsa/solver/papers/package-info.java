/** The five papers, each in a package of its own, and {@code response}, which joins them. */
package org.torsa.solver.papers;

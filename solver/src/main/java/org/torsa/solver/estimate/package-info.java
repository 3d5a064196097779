/** What a section will really do, by mechanics that belong to no one paper or code. */
package org.torsa.solver.estimate;

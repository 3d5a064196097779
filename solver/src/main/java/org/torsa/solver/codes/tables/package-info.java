/** The concrete of SP 63.13330, which the B classes, that code and the papers all draw on. */
package org.torsa.solver.codes.tables;

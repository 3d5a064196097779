/** A whole girder: its zones, the bars that run through them, and the search for the lightest. Lengths are in metres. */
package org.torsa.jobs.optimize.girder;

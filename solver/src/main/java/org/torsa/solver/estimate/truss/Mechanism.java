package org.torsa.solver.estimate.truss;

/** What ties the struts of a cracked wall together. A section carries the load by whichever is stronger. */
enum Mechanism {
    /** The stirrups, with struts that turn as compatibility demands. */
    STIRRUPS,
    /** The interlock of the cracks' faces alone: all that there is with no stirrups, and more than very few give. */
    INTERLOCK
}

/** Torsa's solver. What it exports is kept in every later release. */
module org.torsa.solver {
    requires commons.math3;
    requires org.locationtech.jts;
    requires static org.jspecify;

    exports org.torsa.solver;
    exports org.torsa.solver.material;
    exports org.torsa.solver.model;
    exports org.torsa.solver.section;
    exports org.torsa.solver.spi;
}

package org.torsa.jobs.command.validate;

import org.torsa.jobs.io.input.Names;

/** The ways in which beams are put into groups. */
enum Grouping {
    SERIES("series"),
    SHAPE("shape"),
    MODE("predicted mode"),
    MEASURED_MODE("measured mode");

    private final String title;

    Grouping(String title) {
        this.title = title;
    }

    String key() {
        return "by_" + Names.word(this);
    }

    String title() {
        return title;
    }

    /** Empty where the table or the model does not say. */
    String groupOf(Prediction prediction) {
        Specimen specimen = prediction.specimen();
        return switch (this) {
            case SERIES -> specimen.series();
            case SHAPE -> Names.word(specimen.built().section().outline().shape());
            case MODE -> prediction.mode().orElse("");
            case MEASURED_MODE -> specimen.mode();
        };
    }
}

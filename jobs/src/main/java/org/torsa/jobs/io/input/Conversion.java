package org.torsa.jobs.io.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;

/** From the unit in which a value is written to the one in which it is held, in decimal arithmetic. */
public record Conversion(BigDecimal factor) {
    /** For a value that is written in the unit in which it is held. */
    public static final Conversion NONE = new Conversion(BigDecimal.ONE);

    /** The conversion between two units, if both are known and measure the same thing. */
    public static Optional<Conversion> between(String written, String held) {
        return WrittenUnit.of(written)
                .flatMap(from -> WrittenUnit.of(held)
                        .filter(to -> to.kind() == from.kind())
                        .map(to -> from.size().divide(to.size(), MathContext.DECIMAL128)))
                .map(factor -> new Conversion(factor.stripTrailingZeros()));
    }

    public BigDecimal apply(BigDecimal value) {
        return value.multiply(factor, MathContext.DECIMAL128).stripTrailingZeros();
    }

    /** 0.35 m is 350 mm here, not the 350.00000000000006 that doubles would make of it. */
    public double apply(double value) {
        return equals(NONE) ? value : apply(BigDecimal.valueOf(value)).doubleValue();
    }
}

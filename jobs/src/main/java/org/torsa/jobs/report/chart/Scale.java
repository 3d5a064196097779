package org.torsa.jobs.report.chart;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** The range of an axis, from its first tick to its last. Ticks are decimals, so that 0.3 prints as 0.3. */
record Scale(boolean isLogarithmic, List<BigDecimal> ticks) {
    private static final int MOST_INTERVALS = 7;
    private static final int[] ROUND = {1, 2, 5};

    static Scale linear(double least, double greatest) {
        if (greatest - least <= 1e-9 * Math.abs(greatest)) {
            double margin = greatest == 0 ? 1 : Math.abs(greatest) / 10;
            return linear(least == 0 ? 0 : least - margin, greatest + margin);
        }
        for (int rung = rungAtOrBelow((greatest - least) / MOST_INTERVALS); ; rung++) {
            BigDecimal step = round(rung);
            // The slack keeps a value that sits on a tick from adding an interval.
            long first = (long) Math.floor(least / step.doubleValue() + 1e-9);
            long last = (long) Math.ceil(greatest / step.doubleValue() - 1e-9);
            if (last - first <= MOST_INTERVALS) {
                List<BigDecimal> ticks = new ArrayList<>();
                for (long i = first; i <= last; i++) {
                    ticks.add(step.multiply(BigDecimal.valueOf(i)));
                }
                return new Scale(false, ticks);
            }
        }
    }

    static Scale logarithmic(double least, double greatest) {
        if (least <= 0) {
            throw new IllegalArgumentException("a logarithmic axis cannot show " + least);
        }
        int first = rungAtOrBelow(least);
        int last = rungAtOrBelow(greatest);
        if (last == first || round(last).doubleValue() < greatest) {
            last++;
        }
        // A long axis has ticks at whole decades only.
        int stride = last - first <= 8 ? 1 : 3 * (1 + (last - first) / (3 * MOST_INTERVALS));
        List<BigDecimal> ticks = new ArrayList<>();
        for (int rung = Math.floorDiv(first, stride) * stride; rung < last + stride; rung += stride) {
            ticks.add(round(rung));
        }
        return new Scale(true, ticks);
    }

    double least() {
        return ticks.get(0).doubleValue();
    }

    double greatest() {
        return ticks.get(ticks.size() - 1).doubleValue();
    }

    /** How far along the axis a value lies: 0 at its start and 1 at its end. */
    double fraction(double value) {
        return isLogarithmic
                ? StrictMath.log(value / least()) / StrictMath.log(greatest() / least())
                : (value - least()) / (greatest() - least());
    }

    /** A tick as a reader expects it, with a true minus sign. */
    static String text(BigDecimal tick) {
        BigDecimal bare = tick.stripTrailingZeros();
        String plain = bare.toPlainString();
        return (plain.length() <= 8 ? plain : bare.toString()).replace('-', '−');
    }

    /** The ladder … 0.5, 1, 2, 5, 10 …, on which rung 0 is 1. */
    private static BigDecimal round(int rung) {
        return BigDecimal.valueOf(ROUND[Math.floorMod(rung, 3)]).scaleByPowerOfTen(Math.floorDiv(rung, 3));
    }

    private static int rungAtOrBelow(double value) {
        int rung = 3 * ((int) Math.floor(StrictMath.log10(value)) + 1);
        while (round(rung).doubleValue() > value) {
            rung--;
        }
        return rung;
    }
}

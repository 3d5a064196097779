package org.torsa.jobs.report.sweep;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Base64;

/** Numbers as the page holds them: a letter for their type, then their bytes in Base64. {@code maps.js} unpacks them. */
final class Packed {
    private Packed() {}

    /** Counts exactly, and other numbers to seven digits. Numbers that are all the same are written once. */
    static String of(double[] values) {
        boolean same = Arrays.stream(values).allMatch(value -> Double.compare(value, values[0]) == 0);
        double[] kept = same ? Arrays.copyOf(values, Math.min(1, values.length)) : values;
        boolean counts = Arrays.stream(kept).allMatch(value -> value >= 0 && value % 1 == 0 && value < 0x1p53);
        double highest = Arrays.stream(kept).max().orElse(0);
        char type = !counts ? 'f' : highest < 0x1p8 ? 'b' : highest < 0x1p16 ? 's' : highest < 0x1p32 ? 'i' : 'd';
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * kept.length).order(ByteOrder.LITTLE_ENDIAN);
        for (double value : kept) {
            switch (type) {
                case 'b' -> bytes.put((byte) (int) value);
                case 's' -> bytes.putShort((short) (int) value);
                case 'i' -> bytes.putInt((int) (long) value);
                case 'd' -> bytes.putDouble(value);
                // Rounding must not turn a utilization that fails into one that passes.
                default -> bytes.putFloat(value > 1 ? Math.max((float) value, Math.nextUp(1f)) : (float) value);
            }
        }
        return type + Base64.getEncoder().encodeToString(Arrays.copyOf(bytes.array(), bytes.position()));
    }
}

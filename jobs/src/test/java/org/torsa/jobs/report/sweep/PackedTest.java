package org.torsa.jobs.report.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;
import org.junit.jupiter.api.Test;

class PackedTest {
    private static ByteBuffer bytes(char type, double... values) {
        String packed = Packed.of(values);
        assertThat(packed.charAt(0)).isEqualTo(type);
        return ByteBuffer.wrap(Base64.getDecoder().decode(packed.substring(1))).order(ByteOrder.LITTLE_ENDIAN);
    }

    @Test
    void aUtilizationKeepsItsSideOfOne() {
        ByteBuffer packed = bytes('f', 1 + 1e-12, 1, 1 - 1e-12);

        assertThat(packed.getFloat()).isGreaterThan(1);
        assertThat(packed.getFloat()).isEqualTo(1);
        assertThat(packed.getFloat()).isLessThanOrEqualTo(1);
    }

    @Test
    void theCountsOfTheLargestSweepAreExact() {
        assertThat(bytes('d', 9_999_999_999.0).getDouble()).isEqualTo(9_999_999_999.0);
    }
}

package org.torsa.jobs.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import org.apache.commons.lang3.SerializationUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.torsa.jobs.io.input.InputException;

class FormulaTest {
    private static final List<String> NAMES = List.of("x", "ec2.k", "ρ", "blank", "endless");
    private static final double[] VALUES = {3, 0.5, 2, Double.NaN, Double.POSITIVE_INFINITY};

    private static Expression bound(String text) {
        return Formula.parse(text, Origin.of("f")).bind(name -> {
            if (!NAMES.contains(name.text())) {
                throw name.unknown(NAMES);
            }
            name.requireNumber();
            return NAMES.indexOf(name.text());
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -2^2                          | -4
            (-2)^2                        | 4
            2^3^2                         | 512
            2^-1                          | 0.5
            2^-1^2                        | 0.5
            -2^-2                         | -0.25
            2*-3                          | -6
            2*3^2                         | 18
            2^2*3                         | 12
            4^1/2                         | 2
            8/4/2                         | 1
            8/4*2                         | 4
            8-4-2                         | 2
            8--4                          | 12
            1+2*3                         | 7
            7/2                           | 3.5
            1e3+1.5E-1+.5+2.              | 1002.65
            1+1 == 2                      | 1
            2 < 1+2                       | 1
            not 1 > 2                     | 1
            not 0 and 0                   | 0
            1 or 1 and 0                  | 1
            x >= 3 and x <= 3 and x != 4  | 1
            x > 3 or x < 3                | 0
            if(x > 2, 10, 20) + 1         | 11
            min(4, x, 5) + max(1, 2)      | 5
            abs(-x) * sqrt(16)            | 12
            ln(exp(2)) + log10(1000)      | 5
            floor(-1.5) + 10 * ceil(1.2)  | 18
            sin(pi/6) + cos(radians(60))  | 1
            tan(pi/4) + cot(atan(0.5))    | 3
            degrees(asin(1) + acos(0.5))  | 150
            degrees(atan2(1, -1))         | 135
            X * EC2.K * ρ                 | 3
            6 ÷ 2 × 3 − 1 ≥ 8             | 1
            if(true, 1, 1/0)              | 1
            false and blank               | 0
            blank or true                 | 1
            1 / endless                   | 0
            endless * 2 > 1               | 1
            """)
    void itFollowsMathematics(String text, double expected) {
        assertThat(bound(text).value(VALUES)).isCloseTo(expected, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 / (x - 3)          | a division by zero
            min(1 / 0, 5)        | a division by zero
            endless / 0          | a division by zero
            0^-1                 | a division by zero
            sqrt(-1) > 0         | a root of a negative number
            (-8)^(1/3)           | a root of a negative number
            ln(0)                | a logarithm of a number that is not above zero
            acos(2)              | acos of a number beyond ±1
            1 / exp(1000)        | a number too large to hold
            endless - endless    | arithmetic on an infinite value
            blank^0              | blank has no value
            if(blank > 1, 1, 2)  | blank has no value
            if(0, 1/0, blank)    | blank has no value
            true and not blank   | blank has no value
            """)
    void whatHasNoValueSaysWhy(String text, String reason) {
        assertThat(bound(text).value(VALUES)).isNaN();
        assertThat(bound(text).gap(VALUES).reason()).isEqualTo(reason);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1 + blnak        | 5  | unknown name 'blnak'; did you mean blank?
            2 x              | 3  | found 'x', expected an operator
            2 ** 3           | 3  | a power is written with ^
            x = 3            | 3  | equality is written ==
            0,5 * x          | 2  | a decimal is written with a point
            1 < x < 5        | 7  | comparisons do not chain
            (1 + 2           | 7  | a bracket is not closed
            1 +              | 4  | found the end
            2 * 'box'        | 5  | found the text 'box', expected a number
            x == 'box'       | 1  | x is a number, and cannot be compared
            log(2)           | 1  | write ln or log10
            sqr(2)           | 1  | did you mean sqrt?
            if(1, 2)         | 1  | if takes 3 values, not 2
            max(1)           | 1  | max takes at least 2 values
            1e999            | 1  | too large
            system.exit(1)   | 1  | unknown function
            """)
    void aMistakeIsNamedWithItsColumn(String text, int column, String message) {
        assertThatThrownBy(() -> bound(text))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("f, column " + column + ": ", message);
    }

    @Test
    void lengthAndDepthHaveLimitsAndTheLongestTravels() {
        String longest = "1" + "+1".repeat(999);
        assertThat(SerializationUtils.roundtrip(bound(longest)).value(VALUES)).isEqualTo(1000);
        assertThat(bound("(".repeat(40) + "x" + ")".repeat(40)).value(VALUES)).isEqualTo(3);
        assertThatThrownBy(() -> bound(longest + "+1")).hasMessageContaining("limit of 2000 characters");
        for (String opening : List.of("(", "-", "not ", "2^", "abs(")) {
            assertThatThrownBy(() -> bound(opening.repeat(41) + "1")).hasMessageContaining("limit of 40 levels");
        }
    }

    @Test
    void anyTextIsRefusedWithAPlaceOrGivesAValueOrAReason() {
        List<String> pieces = List.of(
                "x blank endless 0 2 1e308 . e + - * / ^ ( ( ) ) , < == and or not if( min( sqrt( ' \" 'a' \\ \0 \uD83D"
                        .split(" "));
        SplittableRandom random = new SplittableRandom(1);
        int sound = 0;
        for (int trial = 0; trial < 50_000; trial++) {
            StringBuilder text = new StringBuilder();
            random.ints(random.nextInt(8), 0, pieces.size())
                    .forEach(piece -> text.append(pieces.get(piece)).append(random.nextBoolean() ? " " : ""));
            try {
                Expression expression = bound(text.toString());
                sound++;
                if (Double.isNaN(expression.value(VALUES))) {
                    assertThat(expression.gap(VALUES).reason()).isNotBlank();
                }
            } catch (InputException e) {
                assertThat(e.getMessage()).startsWith("f, column ");
            }
        }
        assertThat(sound).isGreaterThan(1000);
    }

    @Test
    void aRandomTreeWithTheFewestBracketsKeepsItsValue() {
        SplittableRandom random = new SplittableRandom(2);
        for (int trial = 0; trial < 5000; trial++) {
            Tree tree = Tree.random(random, 5);
            assertThat(bound(tree.text).value(VALUES)).as(tree.text).isEqualTo(Double.valueOf(tree.value + 0.0));
        }
    }

    /** Its value comes from Java's arithmetic. Ranks: 1 a sum, 2 a product, 3 a sign, 4 a power, 5 a number. */
    private record Tree(String text, double value, int rank) {
        static Tree random(SplittableRandom random, int depth) {
            if (depth == 0 || random.nextInt(6) == 0) {
                int number = random.nextInt(1, 5);
                return new Tree(String.valueOf(number), number, 5);
            }
            Tree a = random(random, depth - 1);
            Tree b = random(random, depth - 1);
            Tree tree = switch (random.nextInt(6)) {
                case 0 -> new Tree(a.at(1) + "+" + b.at(2), a.value + b.value, 1);
                case 1 -> new Tree(a.at(1) + "-" + b.at(2), a.value - b.value, 1);
                case 2 -> new Tree(a.at(2) + "*" + b.at(3), a.value * b.value, 2);
                case 3 -> new Tree(a.at(2) + "/" + b.at(3), a.value / b.value, 2);
                case 4 -> new Tree("-" + a.at(3), -a.value, 3);
                default -> new Tree(a.at(5) + "^" + b.at(3), StrictMath.pow(a.value, b.value), 4);
            };
            return Double.isFinite(tree.value) ? tree : a;
        }

        String at(int leastRank) {
            return rank < leastRank ? "(" + text + ")" : text;
        }
    }
}

package dev.roime.formats.output;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FullPrecisionTest {
    @Test
    void givesTheDigitsOfTheGeneralAlgorithm() {
        SplittableRandom random = new SplittableRandom(1);
        DoubleStream anySize = random.doubles(300_000, -9, 18).map(Math::exp);
        DoubleStream typed =
                random.ints(100_000, 1, 10_000_000).mapToDouble(digits -> digits / Math.pow(10, random.nextInt(10)));
        DoubleStream ties = random.longs(100_000, 1, 1L << 42)
                .mapToDouble(bits -> Math.scalb((double) (bits >> random.nextInt(30)), -random.nextInt(8, 30)));
        DoubleStream edges = IntStream.rangeClosed(-30, 60)
                .boxed()
                .flatMapToDouble(power -> DoubleStream.of(Math.pow(2, power), Math.pow(10, power)));

        assertThat(DoubleStream.concat(DoubleStream.concat(anySize, typed), DoubleStream.concat(ties, edges))
                        .flatMap(value -> DoubleStream.of(value, -Math.nextUp(value), Math.nextDown(value)))
                        .filter(value -> value != Math.rint(value) || Math.abs(value) >= 1e15)
                        .filter(value -> !FullPrecision.text(value).equals(NumberOutput.toString(value, true)))
                        .limit(5))
                .isEmpty();
    }

    @Test
    void aWholeNumberHasNoFractionAndZeroNoSign() {
        assertThat(DoubleStream.of(144, -3e14, -0.0, 1e15, -Double.MIN_NORMAL).mapToObj(FullPrecision::text))
                .containsExactly("144", "-300000000000000", "0", "1.0E15", "-2.2250738585072014E-308");
    }
}

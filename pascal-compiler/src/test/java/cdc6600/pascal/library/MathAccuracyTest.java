package cdc6600.pascal.library;

import static cdc6600.pascal.library.RealWords.HIGHEST_EXPONENT;
import static cdc6600.pascal.library.RealWords.LOWEST_EXPONENT;
import static cdc6600.pascal.library.RealWords.UNIT_EXPONENT;
import static org.assertj.core.api.Assertions.assertThat;

import cdc6600.emulator.word.Decimal;
import cdc6600.pascal.PascalJob;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongSupplier;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/**
 * Measures the mathematical functions, in units of the last of 48 bits. The references come from
 * StrictMath, whose 53 bits are good to a sixteenth of that unit or better.
 */
class MathAccuracyTest {
  /** Arguments of each kind; {@code -Dsamples=N} takes more, and prints the errors. */
  private static final int SAMPLES = Integer.getInteger("samples", 400);

  private static final MathContext WIDE = new MathContext(400);
  private static final BigDecimal TWO = BigDecimal.valueOf(2);
  private static final BigDecimal HALF_PI =
      arccotangent(5).multiply(BigDecimal.valueOf(8)).subtract(arccotangent(239).multiply(TWO));

  private final Random random = new Random(6600);

  @Test
  void sqrt() {
    assertError(
        "sqrt",
        0.51,
        x -> x.sqrt(MathContext.DECIMAL128),
        this::anyPositive,
        () -> between(1, 4),
        () -> RealWords.of(Math.pow(random.nextInt(1, 1 << 24), 2)));
  }

  @Test
  void exp() {
    assertError(
        "exp",
        1.0,
        x -> strict(StrictMath::exp, x.divide(TWO)).pow(2),
        () -> between(-675.8, 741.66),
        () -> RealWords.of(random.nextBoolean() ? 741.667483199138 : -675.8185010459),
        () -> between(-2, 2),
        () -> RealWords.eitherSign(random, RealWords.random(random, -110, UNIT_EXPONENT)));
  }

  @Test
  void ln() {
    assertError(
        "ln",
        1.0,
        MathAccuracyTest::logarithm,
        this::anyPositive,
        () -> between(0.5, 3),
        () -> RealWords.of(1 + random.nextInt(1, 1000) * (random.nextBoolean() ? 1e-13 : -1e-13)));
  }

  @Test
  void sin() {
    assertError("sin", 1.0, MathAccuracyTest::sine, angles());
  }

  @Test
  void cos() {
    assertError("cos", 1.0, x -> sine(x.add(HALF_PI)), angles());
  }

  @Test
  void arctan() {
    assertError(
        "arctan",
        1.0,
        x -> strict(StrictMath::atan, x),
        () -> RealWords.eitherSign(random, anyPositive()),
        () -> between(-1.5, 1.5),
        () -> between(1, 20));
  }

  @Test
  void exactCasesAreExact() {
    PascalJob job =
        PascalJob.run(
            """
            program exact(output);
            var zero: real;
            begin
              zero := 0;
              write(sqrt(zero) = 0, sqrt(zero + 144) = 12, exp(zero) = 1, exp(zero - 1000) = 0);
              writeln(ln(zero + 1) = 0, sin(zero) = 0, cos(zero) = 1, arctan(zero) = 0)
            end.
            """);
    assertThat(job.output()).containsExactly("      TRUE".repeat(8));
  }

  /** The last two kinds lie as near a multiple of pi/2 as a real can: the hard cases. */
  private LongSupplier[] angles() {
    return new LongSupplier[] {
      () -> between(-7, 7),
      () -> between(0, 12_000),
      () -> RealWords.eitherSign(random, anyPositive()),
      () -> Decimal.toWord(HALF_PI.multiply(BigDecimal.valueOf(random.nextInt(1, 4000)))),
      () -> Decimal.toWord(HALF_PI.multiply(BigDecimal.valueOf(random.nextInt(4000, 1 << 30))))
    };
  }

  private long anyPositive() {
    return RealWords.random(random, LOWEST_EXPONENT, HIGHEST_EXPONENT);
  }

  private long between(double low, double high) {
    return RealWords.of(random.nextDouble(low, high));
  }

  private static void assertError(
      String function, double bound, UnaryOperator<BigDecimal> reference, LongSupplier... kinds) {
    List<Long> arguments = new ArrayList<>();
    for (LongSupplier kind : kinds) {
      for (int i = 0; i < SAMPLES; i++) {
        arguments.add(kind.getAsLong());
      }
    }
    List<String> results = evaluate(function, arguments);
    assertThat(results).hasSameSizeAs(arguments);
    double worst = 0;
    for (int i = 0; i < results.size(); i++) {
      BigDecimal x = Decimal.valueOf(arguments.get(i));
      double error = error(RealWords.fromOctal(results.get(i)), reference.apply(x));
      assertThat(error).as("%s(%.16g)", function, x).isLessThan(bound);
      worst = Math.max(worst, error);
    }
    if (System.getProperty("samples") != null) {
      System.out.printf(Locale.ROOT, "%s: %.2f in %d%n", function, worst, results.size());
    }
  }

  private static List<String> evaluate(String function, List<Long> arguments) {
    String source =
        "program measure(input, output);\n"
            + RealWords.DECLARATIONS
            + "begin while not eof do begin readword; readln; writeln("
            + function
            + "(w.x):20 oct) end end.";
    return PascalJob.run(source, arguments.stream().map(RealWords::asData).toList()).output();
  }

  private static double error(long result, BigDecimal expected) {
    long nearest = Decimal.toWord(expected.abs());
    BigDecimal unit = Decimal.valueOf(nearest ^ 1).subtract(Decimal.valueOf(nearest)).abs();
    BigDecimal difference = Decimal.valueOf(result).subtract(expected).abs();
    return difference.divide(unit, MathContext.DECIMAL32).doubleValue();
  }

  private static BigDecimal strict(DoubleUnaryOperator function, BigDecimal x) {
    return new BigDecimal(function.applyAsDouble(x.doubleValue()));
  }

  /** The largest reals are beyond a double. */
  private static BigDecimal logarithm(BigDecimal x) {
    BigDecimal scale = TWO.pow(Double.isInfinite(x.doubleValue()) ? 100 : 0);
    return strict(StrictMath::log, x.divide(scale)).add(strict(StrictMath::log, scale));
  }

  private static BigDecimal sine(BigDecimal x) {
    BigDecimal quarters = x.divide(HALF_PI, 0, RoundingMode.HALF_EVEN);
    BigDecimal rest = x.subtract(quarters.multiply(HALF_PI));
    int quadrant = quarters.toBigInteger().intValue() & 3;
    BigDecimal value = strict(quadrant % 2 == 0 ? StrictMath::sin : StrictMath::cos, rest);
    return quadrant < 2 ? value : value.negate();
  }

  private static BigDecimal arccotangent(int n) {
    BigDecimal sum = BigDecimal.ZERO;
    BigDecimal power = BigDecimal.ONE.divide(BigDecimal.valueOf(n), WIDE);
    for (int k = 1; k < 600; k += 2) {
      sum = sum.add(power.divide(BigDecimal.valueOf(k), WIDE), WIDE);
      power = power.divide(BigDecimal.valueOf(-(long) n * n), WIDE);
    }
    return sum;
  }
}

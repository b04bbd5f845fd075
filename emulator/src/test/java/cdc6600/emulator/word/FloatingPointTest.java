package cdc6600.emulator.word;

import static cdc6600.emulator.word.FloatingPoint.INDEFINITE;
import static cdc6600.emulator.word.FloatingPoint.INFINITE;
import static cdc6600.emulator.word.FloatingPoint.NEGATIVE_INFINITE;
import static cdc6600.emulator.word.OnesComplement.negate;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class FloatingPointTest {
  private static final long ONE = 01720_4000_0000_0000_0000L;
  private static final long THREE = 01721_6000_0000_0000_0000L;

  @Property(seed = "6600", tries = 100)
  void agreesWithUnboundedIntegers(@ForAll long seed) {
    Random random = new Random(seed);
    for (int n = 0; n < 500; n++) {
      long j = RandomWords.next(random);
      long k = RandomWords.next(random);
      if (!FloatingPoint.isSpecial(j) && !FloatingPoint.isSpecial(k)) {
        checkSums(j, k);
        if (hasExponent(j) && hasExponent(k)) {
          checkProductsAndQuotients(j, k);
        }
      }
    }
  }

  private static void checkSums(long j, long k) {
    assertThat(FloatingAdd.upper(j, k)).isEqualTo(WideArithmetic.add(j, k, false, false));
    assertThat(FloatingAdd.lower(j, k)).isEqualTo(WideArithmetic.add(j, k, false, true));
    assertThat(FloatingAdd.rounded(j, k)).isEqualTo(WideArithmetic.add(j, k, true, false));
  }

  private static void checkProductsAndQuotients(long j, long k) {
    assertThat(FloatingMultiply.upper(j, k)).isEqualTo(WideArithmetic.multiply(j, k, false, false));
    assertThat(FloatingMultiply.lower(j, k)).isEqualTo(WideArithmetic.multiply(j, k, false, true));
    assertThat(FloatingMultiply.rounded(j, k))
        .isEqualTo(WideArithmetic.multiply(j, k, true, false));
    assertThat(FloatingDivide.quotient(j, k)).isEqualTo(WideArithmetic.divide(j, k, false));
    assertThat(FloatingDivide.rounded(j, k)).isEqualTo(WideArithmetic.divide(j, k, true));
  }

  private static boolean hasExponent(long word) {
    return FloatingPoint.field(FloatingPoint.magnitude(word)) != 0;
  }

  @Test
  void givesKnownResults() {
    assertThat(FloatingAdd.upper(ONE, ONE)).isEqualTo(01721_4000_0000_0000_0000L);
    assertThat(FloatingAdd.lower(ONE, ONE)).isEqualTo(01641_0000_0000_0000_0000L);
    assertThat(FloatingAdd.upper(ONE, negate(ONE))).isEqualTo(01720_0000_0000_0000_0000L);
    assertThat(FloatingDivide.quotient(ONE, THREE)).isEqualTo(01716_5252_5252_5252_5252L);
    assertThat(FloatingDivide.rounded(ONE, THREE)).isEqualTo(01716_5252_5252_5252_5253L);
  }

  @Test
  void infiniteAndIndefiniteSpread() {
    assertThat(FloatingAdd.upper(ONE, negate(INFINITE))).isEqualTo(NEGATIVE_INFINITE);
    assertThat(FloatingAdd.upper(INFINITE, NEGATIVE_INFINITE)).isEqualTo(INDEFINITE);
    assertThat(FloatingAdd.rounded(negate(INDEFINITE), ONE)).isEqualTo(INDEFINITE);
    assertThat(FloatingMultiply.upper(INFINITE, negate(ONE))).isEqualTo(NEGATIVE_INFINITE);
    assertThat(FloatingMultiply.upper(INFINITE, 5)).isEqualTo(INDEFINITE);
    assertThat(FloatingMultiply.upper(negate(ONE), 5)).isZero();
    assertThat(FloatingDivide.quotient(negate(ONE), 0)).isEqualTo(NEGATIVE_INFINITE);
    assertThat(FloatingDivide.quotient(ONE, INFINITE)).isZero();
    assertThat(FloatingDivide.quotient(0, 0)).isEqualTo(INDEFINITE);
    assertThat(FloatingDivide.quotient(INFINITE, INFINITE)).isEqualTo(INDEFINITE);
  }

  @Test
  void multipliesIntegers() {
    assertThat(FloatingMultiply.lower(6, negate(7))).isEqualTo(negate(42));
    assertThat(FloatingMultiply.lower(0, negate(5))).isEqualTo(Word.MASK);
    assertThat(FloatingMultiply.upper(1L << 40, 1L << 10)).isEqualTo(4);
    assertThat(FloatingMultiply.lower(1L << 47, 1L << 47)).isZero();
  }

  @Test
  void packsUnpacksAndNormalizes() {
    assertThat(FloatingPoint.unpackCoefficient(negate(ONE))).isEqualTo(negate(1L << 47));
    assertThat(FloatingPoint.unpackExponent(ONE)).isEqualTo(0777720);
    assertThat(FloatingPoint.unpackExponent(INDEFINITE)).isEqualTo(0777777);
    assertThat(FloatingPoint.pack(04500_3333_2000_0077L, 034))
        .isEqualTo(02034_4500_3333_2000_0077L);
    assertThat(FloatingPoint.normalize(FloatingPoint.pack(negate(3), 0))).isEqualTo(negate(THREE));
    assertThat(FloatingPoint.normalizeCount(FloatingPoint.pack(3, 0))).isEqualTo(46);
    assertThat(FloatingPoint.normalize(negate(FloatingPoint.pack(0, 0)))).isZero();
    assertThat(FloatingPoint.normalize(1)).isZero();
    assertThat(FloatingPoint.roundAndNormalize(FloatingPoint.pack(0, 1))).isEqualTo(ONE);
  }

  @Test
  void convertsDecimalsToTheNearestWord() {
    assertThat(Decimal.toWord(new BigDecimal("-3"))).isEqualTo(negate(THREE));
    assertThat(Decimal.toWord(new BigDecimal("0.1"))).isEqualTo(01714_6314_6314_6314_6315L);
    assertThat(Decimal.toWord(new BigDecimal("0.9999999999999999999"))).isEqualTo(ONE);
    assertThat(Decimal.toWord(new BigDecimal("1e323"))).isEqualTo(INFINITE);
    assertThat(Decimal.toWord(new BigDecimal("1e-999999999"))).isZero();
  }

  @Property(seed = "6600", tries = 300)
  void aNormalizedWordSurvivesDecimal(@ForAll long seed) {
    long word = FloatingPoint.normalize(RandomWords.next(new Random(seed)));
    long ordinary = FloatingPoint.isSpecial(word) ? ONE : word;
    assertThat(Decimal.toWord(Decimal.valueOf(ordinary))).isEqualTo(ordinary);
  }
}

package cdc6600.pascal.optimiser;

import static org.assertj.core.api.Assertions.assertThat;

import cdc6600.emulator.word.OnesComplement;
import cdc6600.emulator.word.Word;
import cdc6600.pascal.ir.Condition;
import cdc6600.pascal.ir.Op;
import cdc6600.pascal.ir.Range;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * A range that leaves out a possible value would drop a test that is needed. All small ones are
 * tried.
 */
class IntervalsTest {
  private interface Case {
    boolean isSound(Range ofA, long a, Range ofB, long b);
  }

  @ParameterizedTest
  @EnumSource(
      names = {
        "ADD",
        "SUBTRACT",
        "MULTIPLY",
        "DOUBLE_PRODUCT",
        "DIV",
        "MOD",
        "AND",
        "AND_NOT",
        "OR",
        "XOR",
        "SHIFT"
      })
  void aResultLiesInItsRangeAndOnlyAnUnknownOneIsMinusZero(Op op) {
    forAll(
        (ofA, a, ofB, b) -> {
          long word = Folding.fold(op, OnesComplement.of(a), OnesComplement.of(b));
          Range range = Intervals.of(op, ofA, ofB);
          return word == Folding.UNFOLDED
              || (word == Word.MASK
                  ? range.equals(Range.ANY)
                  : range.contains(OnesComplement.value(word)));
        });
  }

  @ParameterizedTest
  @EnumSource
  void aConditionKeepsEveryValueThatMeetsIt(Condition condition) {
    forAll(
        (ofA, a, ofB, b) ->
            condition.holds(OnesComplement.of(a), OnesComplement.of(b))
                ? Intervals.given(condition, true, ofA, ofB).contains(a)
                    && Intervals.given(condition, false, ofB, ofA).contains(b)
                : !Intervals.proves(condition, ofA, ofB));
  }

  private static void forAll(Case property) {
    List<Range> ranges = new ArrayList<>();
    for (int low = -4; low <= 5; low++) {
      for (int high = low; high <= 5; high++) {
        ranges.add(new Range(low, high));
      }
    }
    List<String> unsound = new ArrayList<>();
    for (Range ofA : ranges) {
      for (Range ofB : ranges) {
        for (long a = ofA.low(); a <= ofA.high(); a++) {
          for (long b = ofB.low(); b <= ofB.high(); b++) {
            if (!property.isSound(ofA, a, ofB, b)) {
              unsound.add(a + " in " + ofA + ", " + b + " in " + ofB);
            }
          }
        }
      }
    }
    assertThat(unsound).isEmpty();
  }
}

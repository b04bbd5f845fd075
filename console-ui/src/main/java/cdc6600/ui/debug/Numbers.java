package cdc6600.ui.debug;

import static cdc6600.ui.debug.BadCommand.quote;

import cdc6600.emulator.memory.CentralMemory;
import java.math.BigInteger;

/** Reads the numbers in commands. */
final class Numbers {
  private Numbers() {}

  static long octal(String text, int bits) throws BadCommand {
    BigInteger value = digits(text, 8, "an octal number");
    if (value.bitLength() > bits) {
      throw new BadCommand(quote(text) + " does not fit in " + bits + " bits");
    }
    return value.longValue();
  }

  static int address(String text) throws BadCommand {
    BigInteger value = digits(text, 8, "an octal address");
    if (value.compareTo(BigInteger.valueOf(CentralMemory.SIZE)) >= 0) {
      throw new BadCommand(
          "address "
              + quote(text)
              + " is beyond memory, which ends at "
              + Integer.toOctalString(CentralMemory.SIZE - 1));
    }
    return value.intValue();
  }

  static long count(String text) throws BadCommand {
    return digits(text, 10, "a decimal count").min(BigInteger.valueOf(Long.MAX_VALUE)).longValue();
  }

  private static BigInteger digits(String text, int radix, String wanted) throws BadCommand {
    if (text.isEmpty() || !text.chars().allMatch(c -> c >= '0' && c < '0' + radix)) {
      throw new BadCommand(quote(text) + " is not " + wanted);
    }
    return new BigInteger(text, radix);
  }
}

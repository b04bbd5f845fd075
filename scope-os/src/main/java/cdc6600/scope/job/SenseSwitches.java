package cdc6600.scope.job;

/** A job's six sense switches, which a program finds in bits 11 to 6 of RA+0. */
public final class SenseSwitches {
  public static final int COUNT = 6;

  private static final int FIELD = 07700;

  private int bits;

  /** The bit of RA+0 for a switch from 1 to 6. */
  public static int bitOf(int number) {
    return 040 << number;
  }

  public boolean isOn(int number) {
    return (bits & bitOf(number)) != 0;
  }

  public void set(int number, boolean on) {
    bits = on ? bits | bitOf(number) : bits & ~bitOf(number);
  }

  /** RA+0 as a program finds it at entry. */
  public long word0() {
    return bits;
  }

  /** Takes over what a program left in RA+0. */
  public void readFrom(long word0) {
    bits = (int) word0 & FIELD;
  }
}

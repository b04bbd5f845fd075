package cdc6600.emulator.translator;

import cdc6600.emulator.memory.CentralMemory;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** What has been translated for one RA and FL, both of which are constants in its code. */
final class Program {
  private final int ra;
  private final int fl;
  private final BitSet translated = new BitSet();

  /** Words that the program itself changes, which are left to the interpreter. */
  private final BitSet unstable = new BitSet();

  private @Nullable Entrance[] entrances = {};
  private int regions;

  Program(int ra, int fl) {
    this.ra = ra;
    this.fl = fl;
  }

  int ra() {
    return ra;
  }

  int fl() {
    return fl;
  }

  @Nullable Entrance entrance(int address) {
    return address < entrances.length ? entrances[address] : null;
  }

  /** Whether a new region may take in this word. No address is an entrance to two. */
  boolean mayTranslate(int address) {
    return address < Math.min(fl, CentralMemory.SIZE)
        && !unstable.get(address)
        && entrance(address) == null;
  }

  int regions() {
    return regions;
  }

  void add(Region region, Code code) {
    regions++;
    region.steps().forEach(step -> translated.set(step.address()));
    entrances = Arrays.copyOf(entrances, translated.length());
    region
        .entrances()
        .forEach((address, step) -> entrances[address] = new Entrance(region, step, code));
  }

  boolean dependsOn(int absolute) {
    return translated.get(relative(absolute));
  }

  /** The absolute addresses of the translated words. */
  int[] words() {
    return translated.stream().map(address -> ra + address).toArray();
  }

  /** Forgets all the code, and never translates this word again. */
  void giveUpOn(int absolute) {
    unstable.set(relative(absolute));
    translated.clear();
    regions = 0;
    entrances = new Entrance[0];
  }

  private int relative(int absolute) {
    return (absolute - ra) & CentralMemory.ADDRESS_MASK;
  }
}

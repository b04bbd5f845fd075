package cdc6600.peripheral.display;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * The console keyboard. Letters, digits and {@code + - * / ( ) = , .} send their display codes. Any
 * thread may type, and as fast as it likes: each key is down for one reading and up for the next.
 */
public final class Keyboard {
  public static final int LEFT_BLANK = 053;
  public static final int RIGHT_BLANK = 055;
  public static final int CARRIAGE_RETURN = 060;
  public static final int BACKSPACE = 061;
  public static final int SPACE = 062;

  private static final int NO_KEY = 0;

  private final Queue<Integer> typed = new ConcurrentLinkedQueue<>();
  private boolean down;

  /** Presses and releases the key with a code from 01 to 62. */
  public void press(int code) {
    if (code <= NO_KEY || code > SPACE) {
      throw new IllegalArgumentException("no key has the code " + Integer.toOctalString(code));
    }
    typed.add(code);
  }

  /** Says whether a program has read every key pressed so far. */
  public boolean isDrained() {
    return typed.isEmpty();
  }

  int read() {
    down = !down && !typed.isEmpty();
    return down ? typed.remove() : NO_KEY;
  }
}

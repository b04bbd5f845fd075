package cdc6600.ui.console;

import cdc6600.emulator.word.CharacterSet;
import cdc6600.peripheral.display.Keyboard;
import java.util.OptionalInt;

/** Which key of the console a host's character stands for. */
final class KeyCodes {
  static final char ESCAPE = 0x1B;

  private static final int LAST_CHARACTER = 057;

  private KeyCodes() {}

  static OptionalInt codeOf(int character) {
    int code =
        switch (character) {
          case '\n' -> Keyboard.CARRIAGE_RETURN;
          case '\b' -> Keyboard.BACKSPACE;
          case ' ' -> Keyboard.SPACE;
          case ESCAPE, '[' -> Keyboard.LEFT_BLANK;
          case ']' -> Keyboard.RIGHT_BLANK;
          case '$' -> 0;
          default -> characterCode(character);
        };
    return code > 0 ? OptionalInt.of(code) : OptionalInt.empty();
  }

  private static int characterCode(int character) {
    int code = CharacterSet.ASCII.code(Character.toUpperCase(character));
    return code <= LAST_CHARACTER ? code : 0;
  }
}

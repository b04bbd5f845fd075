package cdc6600.emulator.instruction;

import cdc6600.emulator.word.OnesComplement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the instructions of a test, written in the table's forms with constants in octal. */
public final class Listing {
  private Listing() {}

  /** One word for each argument, whose instructions are separated by semicolons. */
  public static long[] words(String... lines) {
    return Arrays.stream(lines).mapToLong(line -> Instruction.pack(instructions(line))).toArray();
  }

  public static List<Instruction> instructions(String line) {
    List<Instruction> instructions = new ArrayList<>();
    for (String text : line.split(";", -1)) {
      instructions.add(instruction(text.strip()));
    }
    return instructions;
  }

  public static Instruction instruction(String text) {
    for (Opcode opcode : Opcode.values()) {
      String pattern =
          opcode
              .form()
              .replaceAll("[*+]", "\\\\$0")
              .replace("jk", "(?<count>[0-7]+)")
              .replaceAll("(?<=[ABX])[ijk]", "(?<$0>[0-7])")
              .replace("K", "(?<K>-?[0-7]+)");
      Matcher matcher = Pattern.compile(pattern).matcher(text);
      if (matcher.matches()) {
        int count = field(matcher, "count");
        int k = OnesComplement.of18(field(matcher, "K")) + field(matcher, "k") + (count & 7);
        return new Instruction(opcode, field(matcher, "i"), field(matcher, "j") + (count >> 3), k);
      }
    }
    throw new IllegalArgumentException(text);
  }

  private static int field(Matcher matcher, String name) {
    boolean present = matcher.pattern().pattern().contains("<" + name + ">");
    return present ? Integer.parseInt(matcher.group(name), 8) : 0;
  }
}

package cdc6600.pascal;

import cdc6600.pascal.diagnostic.Diagnostics;
import cdc6600.pascal.diagnostic.Message;
import cdc6600.pascal.scanner.Source;
import cdc6600.pascal.tree.Program;
import java.util.List;
import java.util.stream.Collectors;

/** The compiler's face. */
public final class Compiler {
  private Compiler() {}

  /**
   * Returns the typed tree of a program in ASCII text.
   *
   * @throws IllegalArgumentException listing the errors, if it has any
   */
  public static Program check(String text) {
    Diagnostics diagnostics = new Diagnostics();
    return DeepStack.call(() -> new FrontEnd(Source.of(text), diagnostics).read(false))
        .orElseThrow(() -> refusal(diagnostics.messages()));
  }

  private static IllegalArgumentException refusal(List<Message> messages) {
    return new IllegalArgumentException(
        messages.stream().map(Message::toString).collect(Collectors.joining("\n")));
  }
}

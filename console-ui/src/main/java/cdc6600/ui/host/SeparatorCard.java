package cdc6600.ui.host;

import java.util.Locale;
import java.util.Optional;

/** The cards with several punches in column 1, as DtCyber spells them in a text file. */
public enum SeparatorCard {
  /** 7/8/9. */
  EOR,
  /** 7/8/9 of level 17. */
  EOF,
  /** 6/7/8/9. */
  EOI;

  public static Optional<SeparatorCard> of(String line) {
    if (line.indexOf('~') < 0) {
      return Optional.empty();
    }
    return switch (line.strip().toLowerCase(Locale.ROOT)) {
      case "~", "~eor" -> Optional.of(EOR);
      case "~eof" -> Optional.of(EOF);
      case "~eoi" -> Optional.of(EOI);
      default -> Optional.empty();
    };
  }

  public String spelling() {
    return "~" + name().toLowerCase(Locale.ROOT);
  }
}

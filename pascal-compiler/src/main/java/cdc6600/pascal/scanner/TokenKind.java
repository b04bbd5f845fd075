package cdc6600.pascal.scanner;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The symbols of the language. */
public enum TokenKind {
  IDENTIFIER("a name"),
  INTEGER("an integer"),
  REAL("a real number"),
  STRING("a string"),
  /** Something that the scanner has already reported. */
  ILLEGAL("an illegal symbol"),
  END_OF_TEXT("the end of the text"),

  PLUS("'+'"),
  MINUS("'-'"),
  STAR("'*'"),
  SLASH("'/'"),
  EQUAL("'='"),
  NOT_EQUAL("'<>'"),
  LESS("'<'"),
  LESS_OR_EQUAL("'<='"),
  GREATER("'>'"),
  GREATER_OR_EQUAL("'>='"),
  LEFT_PARENTHESIS("'('"),
  RIGHT_PARENTHESIS("')'"),
  LEFT_BRACKET("'['"),
  RIGHT_BRACKET("']'"),
  BECOMES("':='"),
  PERIOD("'.'"),
  DOTS("'..'"),
  COMMA("','"),
  COLON("':'"),
  SEMICOLON("';'"),
  ARROW("'^'"),

  AND,
  ARRAY,
  BEGIN,
  CASE,
  CONST,
  DIV,
  DO,
  DOWNTO,
  ELSE,
  END,
  FILE,
  FOR,
  FUNCTION,
  GOTO,
  IF,
  IN,
  LABEL,
  MOD,
  NIL,
  NOT,
  OF,
  OR,
  PACKED,
  PROCEDURE,
  PROGRAM,
  RECORD,
  REPEAT,
  SEGMENTED,
  SET,
  THEN,
  TO,
  TYPE,
  UNTIL,
  VAR,
  WHILE,
  WITH;

  private static final Map<String, TokenKind> RESERVED_WORDS = reservedWords();

  private final @Nullable String description;

  TokenKind(String description) {
    this.description = description;
  }

  TokenKind() {
    this.description = null;
  }

  private static Map<String, TokenKind> reservedWords() {
    Map<String, TokenKind> words = new HashMap<>();
    for (TokenKind kind : values()) {
      if (kind.isReservedWord()) {
        words.put(kind.name(), kind);
      }
    }
    return words;
  }

  static TokenKind ofWord(String word) {
    return RESERVED_WORDS.getOrDefault(word, IDENTIFIER);
  }

  public boolean isReservedWord() {
    return description == null;
  }

  /** The symbol as a message names it. */
  public String describe() {
    return description == null ? name() : description;
  }
}

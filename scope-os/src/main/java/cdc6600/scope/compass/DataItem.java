package cdc6600.scope.compass;

/** A constant that DATA or a literal turns into whole words. */
sealed interface DataItem extends Element permits Numeral, CharacterString {
  /** Returns the words, each of {@code wordBits} bits unless a number is too large for that. */
  long[] words(int wordBits, int defaultRadix);
}

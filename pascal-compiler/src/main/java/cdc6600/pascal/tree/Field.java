package cdc6600.pascal.tree;

/**
 * A field of a record and its place.
 *
 * @param offset words from the start of the record
 * @param shift the bits to the right of the field in its word
 * @param bits its width; 60 if it takes {@code type.words()} whole words
 */
public record Field(String name, Type type, int offset, int shift, int bits) {
  /** Whether the field is only a part of its word. */
  public boolean isPartWord() {
    return bits < Type.WORD_BITS;
  }
}

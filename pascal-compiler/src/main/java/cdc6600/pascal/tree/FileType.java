package cdc6600.pascal.tree;

/**
 * A file.
 *
 * @param text whether it holds lines of characters, ten to a word
 * @param bufferFactor the digit of option B
 * @param words the size of the file variable, which does not hold the buffer
 */
public record FileType(Type component, boolean text, boolean segmented, int bufferFactor, int words)
    implements Type {
  @Override
  public boolean containsFile() {
    return true;
  }
}

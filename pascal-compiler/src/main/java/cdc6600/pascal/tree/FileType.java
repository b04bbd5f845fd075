package cdc6600.pascal.tree;

/**
 * A file.
 *
 * @param text whether it holds lines of characters, ten to a word
 * @param bufferWords the length of its circular buffer, which option B sets
 * @param words the size of the file variable, which does not hold that buffer
 */
public record FileType(Type component, boolean text, boolean segmented, int bufferWords, int words)
    implements Type {
  @Override
  public boolean containsFile() {
    return true;
  }
}

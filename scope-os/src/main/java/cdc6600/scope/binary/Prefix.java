package cdc6600.scope.binary;

/**
 * The PRFX table: who made a binary, and when. Longer texts are cut to the table's room.
 *
 * @param date ten characters
 * @param time ten characters
 * @param processor the compiler's name and version, ten characters
 * @param comment seventy characters
 */
public record Prefix(String date, String time, String processor, String comment) {
  /** Returns an undated prefix, so that a build gives the same words every time. */
  public static Prefix of(String processor) {
    return new Prefix("", "", processor, "");
  }
}

package cdc6600.pascal.tree;

import java.util.List;

/**
 * A checked program.
 *
 * @param files the files of the heading, in order; they are among the locals of {@code main}
 * @param library whether only its routines are wanted, and no main program
 */
public record Program(Routine main, List<ExternalFile> files, boolean library) {
  /**
   * A file named in the heading. The back end opens these before the body and closes them after.
   *
   * @param readOnly whether a {@code *} follows its name
   */
  public record ExternalFile(Variable variable, boolean readOnly) {}
}

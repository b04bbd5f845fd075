package cdc6600.scope.job;

import cdc6600.emulator.word.CharacterSet;
import cdc6600.scope.file.RecordFile;
import java.time.LocalDateTime;
import java.util.List;

/** What a {@link SystemProgram} may see and do. */
public interface ProgramCall {
  /**
   * The file names of a statement such as {@code PASCAL(,LIST)} or {@code PASCAL(L=LIST)}, one for
   * each of {@code formals}. A parameter that fits none of them is a control card error.
   */
  List<String> fileNames(List<FormalFile> formals);

  /**
   * The local file of this name, made empty if the job has none. The name "0" gives a file that
   * nobody will read.
   */
  RecordFile file(String name);

  CharacterSet characterSet();

  LocalDateTime now();

  /** Whether the user asked to see the code that a compiler generates. */
  boolean listsCode();

  /** Who is to hear of what a compiler makes. */
  JobWatcher watcher();

  void dayfile(String message);

  /** Passes an error or a warning to the host, which can show it against the user's own file. */
  void report(Diagnostic diagnostic);

  /** A file parameter: the keyword that may name it, and the file it stands for if omitted. */
  record FormalFile(String keyword, String defaultName) {}
}

package cdc6600.pascal;

import cdc6600.pascal.diagnostic.Message;
import cdc6600.pascal.object.ObjectProgram;
import cdc6600.scope.job.JobWatcher;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * What came of compiling one program.
 *
 * @param name the program's name, or {@code UNNAMED} if none could be read
 * @param messages in the order of the source
 * @param unlistedLines the lines that option L keeps out of the listing
 * @param object the code, unless there were errors
 */
public record Compilation(
    String name, List<Message> messages, BitSet unlistedLines, Optional<ObjectProgram> object)
    implements JobWatcher.Product {}

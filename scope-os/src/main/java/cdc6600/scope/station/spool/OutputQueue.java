package cdc6600.scope.station.spool;

import cdc6600.emulator.word.DisplayCode;
import cdc6600.peripheral.printer.Fanfold;
import cdc6600.scope.file.Line;
import cdc6600.scope.file.RecordFile;
import cdc6600.scope.station.protocol.Link;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The printouts that wait for the printer. It is also the printer's paper, which it tears off for
 * the owner of the printout in progress each time that 1IQ releases the printer.
 */
public final class OutputQueue implements Fanfold {
  private static final PaperListener NOBODY = new PaperListener() {};

  private record Entry(PrintFiles printout, long words, PaperListener owner, Runnable delivered) {}

  private final boolean inDeckOrder;
  private final Map<Long, Entry> waiting = new HashMap<>();
  private final PrintBatch batch = new PrintBatch();
  private @Nullable Entry printing;
  private PaperListener owner = NOBODY;
  private boolean freshPaper;
  private long added;
  private long delivered;
  private long words;

  /** Makes a queue that prints in the order of the decks, or else as the jobs finish. */
  public OutputQueue(boolean inDeckOrder) {
    this.inDeckOrder = inDeckOrder;
  }

  /**
   * Queues a job's print files, which are rewound.
   *
   * @param deck the job's place among all the decks, from 0
   * @param whenDelivered runs when the last line is on the paper
   */
  public void add(long deck, List<RecordFile> files, PaperListener owner, Runnable whenDelivered) {
    long size = 0;
    for (RecordFile file : files) {
      size += file.length();
    }
    words += size;
    waiting.put(
        inDeckOrder ? deck : added++, new Entry(new PrintFiles(files), size, owner, whenDelivered));
  }

  /** How many printouts have been delivered. */
  public long delivered() {
    return delivered;
  }

  /** The size of those that have not. */
  public long words() {
    return words;
  }

  /** Gives 1IQ its next batch, which is empty if there is nothing to print. */
  public void serve(Link link) {
    if (printing == null) {
      printing = waiting.remove(delivered);
      freshPaper = true;
    }
    if (printing != null) {
      owner = printing.owner();
      printing.printout().fill(batch);
    }
    batch.sendTo(link);
  }

  @Override
  public void print(byte[] displayCodes) {
    int length = displayCodes.length;
    while (length > 0 && displayCodes[length - 1] == DisplayCode.BLANK) {
      length--;
    }
    owner.print(Line.of(displayCodes, length));
  }

  @Override
  public void feed() {
    owner.advance(1);
  }

  /** The first eject of a printout only parts it from the one before. */
  @Override
  public void eject() {
    if (!freshPaper) {
      owner.eject();
    }
    freshPaper = false;
  }

  @Override
  public void release() {
    Entry done = printing;
    if (done != null) {
      printing = null;
      owner = NOBODY;
      words -= done.words();
      delivered++;
      done.delivered().run();
    }
  }
}

package cdc6600.scope.job;

import cdc6600.scope.file.Line;
import cdc6600.scope.file.LineDecoder;
import cdc6600.scope.file.WriteRefusedException;
import cdc6600.scope.file.WriteWatcher;
import java.util.function.Consumer;

/** Sends the lines of OUTPUT to the host as they are written. */
final class OutputTap implements WriteWatcher {
  private final LineDecoder decoder;
  private final boolean fileKeepsData;

  OutputTap(Consumer<Line> lines, boolean fileKeepsData) {
    decoder = new LineDecoder(lines);
    this.fileKeepsData = fileKeepsData;
  }

  @Override
  public void beforeWrite(boolean appending) {
    if (decoder.pending() > SiteDefaults.TAPPED_LINE) {
      decoder.finish();
      throw new WriteRefusedException(Message.LINE_LIMIT.with(SiteDefaults.TAPPED_LINE));
    }
  }

  @Override
  public void words(long[] words, int offset, int count) {
    decoder.accept(words, offset, count);
  }

  @Override
  public void recordEnds() {
    decoder.finish();
  }

  @Override
  public boolean fileKeepsData() {
    return fileKeepsData;
  }
}

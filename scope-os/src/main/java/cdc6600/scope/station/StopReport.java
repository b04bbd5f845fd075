package cdc6600.scope.station;

import cdc6600.scope.station.protocol.Area;
import cdc6600.scope.station.protocol.Link;

/** What 1AJ tells the station when it comes to a control point. */
final class StopReport {
  static final int BYTES = 1 + (Area.TEXT + 1) * Link.BYTES_PER_WORD;

  /** A {@link cdc6600.scope.station.protocol.Reason}. */
  final int reason;

  /** The control point area, up to its text. */
  final long[] head;

  /** RA+0. */
  final long word0;

  StopReport(Link link) {
    reason = link.takeByte();
    head = link.takeWords(Area.TEXT);
    word0 = link.takeWord();
  }
}

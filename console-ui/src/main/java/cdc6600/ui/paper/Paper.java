package cdc6600.ui.paper;

/** The paper in a line printer. */
public interface Paper {
  /** Moves to a fresh page, on which the printout of a job begins. */
  void beginPrintout(String job);

  /** Prints on the current line, over whatever is there. */
  void strike(String text);

  void advance(int lines);

  /** Moves to the top of the next page. */
  void eject();

  void endPrintout();
}

package cdc6600.ui.debug;

import cdc6600.ui.observe.Landmark;
import java.util.List;
import java.util.Optional;

/** A processor, as the commands that suit both kinds see it. */
interface Subject {
  /** What the prompt calls it. */
  String name();

  Sentry sentry();

  /** The place that a word of a command names, or each of a range of addresses. */
  List<Place> places(String text) throws BadCommand;

  List<String> registers() throws BadCommand;

  /** Where {@code break} with these arguments would stop. */
  Landmark landmark(List<String> words) throws BadCommand;

  /** Has the sentry stop it after so many instructions. */
  void aimAtStep(long count);

  List<String> disassemble(Optional<String> where) throws BadCommand;

  /** Where it is, and its next instruction. */
  String whereabouts();
}

package cdc6600.emulator.timing;

import static cdc6600.emulator.timing.InFlight.NOT_YET;

import cdc6600.emulator.instruction.Opcode;
import cdc6600.emulator.instruction.Unit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;

/** The oracle: the rules of docs/timing.md, applied to every instruction in every cycle. */
final class TickingScoreboard {
  private final List<InFlight> all;
  private final List<InFlight> active = new ArrayList<>();
  private final Deque<Integer> stack = new ArrayDeque<>();
  private final int[] bankBusy = new int[Figures.BANKS];
  private int issued;
  private long now;

  // Countdowns: the issue path is busy; the next word is on its way; the stunt box is busy.
  private int issuing;
  private int fetching = Figures.FETCH;
  private int stuntBoxBusy;

  private int currentWord;
  private int gap = Figures.NEW_WORD_GAP;
  private InFlight jump;

  private TickingScoreboard(List<Executed> run) {
    all = run.stream().map(InFlight::new).toList();
    currentWord = run.get(0).word();
    stack.add(currentWord);
  }

  static List<Executed.Cycles> time(List<Executed> run) {
    TickingScoreboard board = new TickingScoreboard(run);
    while (board.issued < run.size() || !board.active.isEmpty()) {
      board.tick();
    }
    return board.all.stream().map(i -> new Executed.Cycles(i.issue, i.start, i.result)).toList();
  }

  private void tick() {
    if (jump != null && now == jump.start + jumpTime()) {
      endJump();
    }
    if (jump == null && issuing == 0 && issued < all.size() && hasWord(all.get(issued))) {
      tryToIssue(all.get(issued));
    }
    // Oldest first, which gives the oldest the trunks.
    for (InFlight instruction : active) {
      advanceInUnit(instruction);
      if (instruction.load || instruction.store) {
        advanceInMemory(instruction);
      }
    }
    now++;
    active.removeIf(this::isFinished);
    issuing = Math.max(issuing - 1, 0);
    fetching = Math.max(fetching - 1, 0);
    stuntBoxBusy = Math.max(stuntBoxBusy - 1, 0);
    for (int bank = 0; bank < bankBusy.length; bank++) {
      bankBusy[bank] = Math.max(bankBusy[bank] - 1, 0);
    }
  }

  private boolean isFinished(InFlight instruction) {
    return instruction.result < now
        && (instruction.data.isEmpty() || !instruction.reserves(instruction.data, now));
  }

  private boolean hasWord(InFlight next) {
    int word = next.executed.word();
    if (!stack.contains(word)) {
      if (gap-- > 0 || fetching > 0) {
        return false;
      }
      stack.addLast(word);
      if (stack.size() > Figures.STACK_WORDS) {
        stack.removeFirst();
      }
      fetching = Figures.FETCH;
    }
    currentWord = word;
    gap = Figures.NEW_WORD_GAP;
    return true;
  }

  private void tryToIssue(InFlight next) {
    long busy = active.stream().filter(i -> i.unit == next.unit && now <= i.result).count();
    if ((next.unit != Unit.NONE && busy >= next.unit.count())
        || next.results.stream().anyMatch(this::isReserved)
        || (!next.data.isEmpty() && isReserved(next.data))
        || any(i -> now <= i.result && ((i.load && next.store) || (i.store && next.load)))) {
      return;
    }
    for (InFlight earlier : active) {
      for (String operand : next.operands) {
        if (!(earlier.store && operand.equals(earlier.data)) && earlier.reserves(operand, now)) {
          next.producers.put(operand, earlier);
        }
      }
    }
    next.issue = now;
    issuing = next.executed.instruction().parcels();
    active.add(next);
    issued++;
    jump = next.isJump() ? next : null;
  }

  private void advanceInUnit(InFlight instruction) {
    if (instruction.unit == Unit.NONE) {
      instruction.start = now;
      instruction.result = now;
      return;
    }
    if (instruction.start == NOT_YET
        && instruction.producers.entrySet().stream()
            .allMatch(p -> p.getValue().delivers(p.getKey()) <= now)
        && !any(i -> i.start == now && i.trunkGroup() == instruction.trunkGroup())) {
      instruction.start = now;
    }
    if (!instruction.isJump()
        && instruction.result == NOT_YET
        && now >= instruction.start + instruction.opcode.cycles()
        && instruction.results.stream().noneMatch(register -> isYetToBeRead(register, instruction))
        && !any(
            i -> i.result == now && !i.isJump() && i.trunkGroup() == instruction.trunkGroup())) {
      instruction.result = now;
    }
  }

  private void advanceInMemory(InFlight reference) {
    if (reference.enteredStuntBox == NOT_YET
        && reference.result <= now
        && stuntBoxBusy == 0
        && !anyReferenceBefore(reference, i -> i.enteredStuntBox == NOT_YET)) {
      reference.enteredStuntBox = now;
      stuntBoxBusy = Figures.ADDRESS_SPACING;
    }
    if (reference.accepted == NOT_YET
        && now >= reference.enteredStuntBox
        && (now - reference.enteredStuntBox) % Figures.HOPPER_TURN == 0
        && bankBusy[bank(reference)] == 0
        && !anyReferenceBefore(
            reference, i -> bank(i) == bank(reference) && i.accepted == NOT_YET)) {
      reference.accepted = now;
      bankBusy[bank(reference)] = Figures.BANK_BUSY;
    }
    if (reference.load
        && reference.loaded == NOT_YET
        && now >= reference.accepted + Figures.LOAD
        && !isYetToBeRead(reference.data, reference)) {
      reference.loaded = now;
    }
  }

  private int jumpTime() {
    if (!jump.executed.taken()) {
      return jump.opcode.cycles() + Figures.NOT_TAKEN;
    }
    return jump.opcode.cycles() + (isFar() || isInStack() ? 0 : Figures.OUT_OF_STACK);
  }

  private void endJump() {
    jump.result = now;
    active.remove(jump);
    if (jump.executed.taken()) {
      gap = 0;
      if (isFar() || !isInStack()) {
        stack.clear();
        stack.add(jump.executed.operand());
        fetching = Figures.FETCH;
      }
    }
    jump = null;
  }

  private boolean isFar() {
    return jump.opcode == Opcode.RJ || jump.opcode == Opcode.JP;
  }

  private boolean isInStack() {
    int target = jump.executed.operand();
    return (stack.contains(target) || target == stack.getLast() + 1)
        && Math.abs(target - currentWord) < Figures.STACK_WORDS;
  }

  private boolean isReserved(String register) {
    return any(i -> i.reserves(register, now));
  }

  private boolean isYetToBeRead(String register, InFlight writer) {
    return any(i -> i.issue < writer.issue && i.operands.contains(register) && i.start >= now);
  }

  private boolean anyReferenceBefore(InFlight reference, Predicate<InFlight> test) {
    return any(i -> (i.load || i.store) && i.issue < reference.issue && test.test(i));
  }

  private boolean any(Predicate<InFlight> test) {
    return active.stream().anyMatch(test);
  }

  private static int bank(InFlight reference) {
    return reference.executed.operand() % Figures.BANKS;
  }
}

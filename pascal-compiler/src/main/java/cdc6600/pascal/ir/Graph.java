package cdc6600.pascal.ir;

import cdc6600.emulator.word.OnesComplement;
import cdc6600.emulator.word.Word;
import cdc6600.pascal.tree.Routine;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One routine in the intermediate form. */
public final class Graph {
  private final Routine routine;
  private final Frame frame;
  private final Map<Long, Node> constants = new HashMap<>();
  private final Map<Displacement, Node> addresses = new HashMap<>();
  private final Node stackTop;
  private final Node stackLimit;
  private List<Block> blocks = new ArrayList<>();
  private List<Loop> loops = List.of();
  private int nodeCount;
  private int outgoingWords;

  Graph(Routine routine, Frame frame) {
    this.routine = routine;
    this.frame = frame;
    this.stackTop = node(Op.STACK_TOP, 0).withRange(Range.NARROW);
    this.stackLimit = node(Op.STACK_LIMIT, 0).withRange(Range.NARROW);
  }

  public Routine routine() {
    return routine;
  }

  public Frame frame() {
    return frame;
  }

  /** The blocks from the entry on, each before its successors except round a cycle. */
  public List<Block> blocks() {
    return blocks;
  }

  /** The loops, each before those that enclose it. */
  public List<Loop> loops() {
    return loops;
  }

  /** Puts the blocks in order and finds dominators and loops, after edges have changed. */
  public void analyse() {
    blocks = ControlFlow.order(blocks);
    loops = ControlFlow.findLoops(blocks);
    blocks = ControlFlow.gatherLoops(blocks);
  }

  Block newBlock() {
    Block block = new Block();
    blocks.add(block);
    return block;
  }

  /** Gives an edge a block of its own if neither of its ends could hold code for it alone. */
  void splitCriticalEdges() {
    for (Block to : List.copyOf(blocks)) {
      List<Block> sources = to.predecessors();
      for (int edge = 0; sources.size() > 1 && edge < sources.size(); edge++) {
        Block from = sources.get(edge);
        if (from.successors().size() > 1) {
          Block between = newBlock();
          between.append(node(Op.JUMP, from.end().line()));
          between.predecessors().add(from);
          between.successors().add(to);
          from.successors().set(from.successors().indexOf(to), between);
          sources.set(edge, between);
        }
      }
    }
  }

  /** Makes a node that is in no block yet. */
  public Node node(Op op, int line, Node... inputs) {
    return new Node(nodeCount++, op, line, inputs);
  }

  /** One more than the largest {@link Node#id}. */
  public int nodeCount() {
    return nodeCount;
  }

  /** The one node for a constant word. */
  public Node word(long word) {
    Node constant = constants.get(word);
    if (constant == null) {
      long value = OnesComplement.value(word);
      Range range = word == Word.MASK ? Range.ANY : new Range(value, value);
      constant = node(Op.CONSTANT, 0).withWord(word).withRange(range);
      constants.put(word, constant);
    }
    return constant;
  }

  public Node number(long value) {
    return word(OnesComplement.of(value));
  }

  /** The one node for an address that needs no register but B0 or B6. */
  Node address(Displacement address) {
    return addresses.computeIfAbsent(
        address, unseen -> node(Op.ADDRESS, 0).withDisplacement(address).withRange(Range.NARROW));
  }

  public Node stackTop() {
    return stackTop;
  }

  Node stackLimit() {
    return stackLimit;
  }

  /** How far above B6 the routine stores parameters. */
  public int outgoingWords() {
    return outgoingWords;
  }

  void reserveOutgoing(int words) {
    outgoingWords = Math.max(outgoingWords, words);
  }
}

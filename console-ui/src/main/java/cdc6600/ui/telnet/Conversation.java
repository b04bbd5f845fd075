package cdc6600.ui.telnet;

import cdc6600.ui.host.HostText;
import cdc6600.ui.host.SeparatorCard;
import cdc6600.ui.host.Terminal;
import cdc6600.ui.queue.JobQueue;
import cdc6600.ui.queue.Limit;
import cdc6600.ui.queue.QueuedJob;
import cdc6600.ui.queue.Ticket;
import io.netty.channel.Channel;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What the cards and commands of one admitted client mean. */
final class Conversation {
  private static final Logger LOG = LoggerFactory.getLogger(Conversation.class);
  private static final int LONGEST_ECHO = 40;

  private final Channel channel;
  private final JobQueue queue;
  private final Outbox outbox;
  private final Runnable onProgress;
  private final DeckBuffer deck;
  private final long sender;

  /** The unfinished jobs that this client sent, or showed the ticket of. */
  private final Map<Ticket, QueuedJob> jobs = new LinkedHashMap<>();

  private boolean awaitingAnswer;
  private boolean inputEnded;
  private boolean quitting;

  Conversation(Channel channel, JobQueue queue, Outbox outbox, Runnable onProgress) {
    this.channel = channel;
    this.queue = queue;
    this.outbox = outbox;
    this.onProgress = onProgress;
    this.sender = queue.newSender();
    this.deck = new DeckBuffer(queue.limits(), queue.space(), outbox::say);
  }

  /** Whether the next input can be taken. Each is answered before the next, to keep the order. */
  boolean isReadyFor(Input next) {
    boolean full = jobs.size() >= queue.limits().get(Limit.OWN_JOBS);
    // A client at its limit can still give commands, so as to cancel a job.
    boolean card = next instanceof Input.Line line && isCard(line.stripped());
    return !awaitingAnswer && !quitting && !(full && card);
  }

  boolean hasJobs() {
    return awaitingAnswer || !jobs.isEmpty();
  }

  boolean isOver() {
    return quitting || (inputEnded && !hasJobs());
  }

  void take(Input.Line line) {
    String text = line.stripped();
    if (isCard(text)) {
      deck.add(line, text.isEmpty());
    } else {
      obey(Command.parse(text));
    }
  }

  void take(Input.Signal signal) {
    switch (signal) {
      case INTERRUPT -> forgetDeck();
      case ARE_YOU_THERE -> outbox.say("Yes.");
      case LINE_TOO_LONG ->
          deck.refuse("a line is longer than the limit of " + HostText.LONGEST_LINE + " bytes");
      case END -> {
        inputEnded = true;
        submit();
      }
    }
  }

  /** A deck that a broken connection cut short is not run. */
  void abandon() {
    deck.clear();
    quitting = true;
  }

  private static boolean isCard(String text) {
    return !text.startsWith("~")
        || SeparatorCard.of(text).filter(card -> card != SeparatorCard.EOI).isPresent();
  }

  private void obey(Command command) {
    switch (command.verb()) {
      case "~eoi" -> endDeck();
      case "~help" -> outbox.say(Texts.HELP);
      case "~status" -> await(queue.describe(List.copyOf(jobs.values())), outbox::say, "");
      case "~cancel" -> cancel(command.argument());
      case "~output" -> output(command.argument());
      case "~password" -> outbox.say("No password is needed now.");
      case "~quit" -> quit();
      default -> unknown(command);
    }
  }

  private void unknown(Command command) {
    String line = echo((command.verb() + " " + command.argument()).strip());
    outbox.say(line + " is not a command, and was not taken as a card. Type ~help.");
  }

  private void endDeck() {
    if (!deck.isBegun()) {
      outbox.say("There is no deck to submit.");
    }
    submit();
  }

  private void submit() {
    deck.take()
        .ifPresent(text -> await(queue.accept(sender, text), this::accepted, "Deck refused: "));
  }

  private void accepted(QueuedJob job) {
    LOG.info("job {} accepted from {}", job.name(), channel.remoteAddress());
    outbox.say("Job " + job.name() + " accepted, ticket " + job.ticket());
    follow(job);
    if (jobs.size() == queue.limits().get(Limit.OWN_JOBS)) {
      outbox.say("Your next deck waits: the limit is " + jobs.size() + " unfinished jobs each.");
    }
  }

  private void follow(QueuedJob job) {
    if (jobs.put(job.ticket(), job) == null) {
      Replies.handle(
          job.ended(),
          channel,
          stored -> ended(job, () -> outbox.sendPrintout(job.ticket())),
          why -> ended(job, () -> outbox.say(why + ".")));
    }
  }

  private void ended(QueuedJob job, Runnable news) {
    jobs.remove(job.ticket());
    if (!quitting) {
      news.run();
    }
    onProgress.run();
  }

  private void cancel(String name) {
    if (name.isEmpty()) {
      forgetDeck();
      return;
    }
    Optional<QueuedJob> job =
        jobs.values().stream().filter(own -> own.name().equalsIgnoreCase(name)).findFirst();
    job.ifPresent(queue::cancel);
    outbox.say(
        job.map(own -> "Cancelling " + own.name() + ".")
            .orElse("You have no unfinished job " + echo(name) + ". ~status gives the names."));
  }

  private void forgetDeck() {
    outbox.say(
        deck.isBegun()
            ? "The deck that you were typing is forgotten."
            : "You are not typing a deck. ~cancel NAME stops a job, and ~quit leaves.");
    deck.clear();
  }

  private void output(String text) {
    Optional<Ticket> ticket = Ticket.parse(text);
    if (ticket.isEmpty()) {
      outbox.say("~output needs a ticket: the 32 digits and letters that came with the job.");
    } else {
      await(queue.find(ticket.get()), job -> fetch(ticket.get(), job), "");
    }
  }

  private void fetch(Ticket ticket, Optional<QueuedJob> unfinished) {
    if (unfinished.isPresent()) {
      // After a restart, a job has no name until its cards have been read again.
      String job = ("Job " + unfinished.get().name()).strip();
      outbox.say(job + " has not ended; its printout will follow.");
      follow(unfinished.get());
    } else {
      outbox.sendPrintout(ticket);
    }
  }

  private void quit() {
    if (deck.isBegun()) {
      outbox.say("Your last deck had no ~eoi, and is not run.");
    }
    outbox.say(jobs.isEmpty() ? "Goodbye." : "Your jobs go on; ~output TICKET fetches each.");
    abandon();
  }

  private <T> void await(CompletableFuture<T> answer, Consumer<T> use, String beforeFailure) {
    awaitingAnswer = true;
    Replies.handle(
        answer,
        channel,
        value -> answered(() -> use.accept(value)),
        why -> answered(() -> outbox.say(beforeFailure + why + ".")));
  }

  private void answered(Runnable reaction) {
    reaction.run();
    awaitingAnswer = false;
    onProgress.run();
  }

  private static String echo(String text) {
    return Terminal.printable(text.substring(0, Math.min(text.length(), LONGEST_ECHO)));
  }
}

package cdc6600.ui.telnet;

/** The server's longer speeches. */
final class Texts {
  static final String GREETING =
      """
      CDC 6600, SCOPE 3.4, PASCAL 6000-3.4.
      Paste or type a job deck or a Pascal program, then a line with ~eoi.
      A line with ~eor parts a program from its data. Type ~help for more.\
      """;

  static final String PASSWORD_WANTED = "First give the password: ~password WORD";

  static final String HELP =
      """
      Commands, each on a line of its own:
        ~eor            ends a record of the deck: statements, program or data
        ~eof            ends a file within the deck
        ~eoi            ends the deck and submits it
        ~status         shows your jobs
        ~cancel NAME    drops a job of yours; a second time kills it
        ~cancel         forgets the deck that you are typing
        ~output TICKET  fetches a printout, on any connection
        ~quit           leaves; your jobs go on, and their tickets fetch them
      Try these two lines, without the tilde in the margin:
        program hello(output); begin writeln('hello, world') end.
        ~eoi\
      """;

  private Texts() {}
}

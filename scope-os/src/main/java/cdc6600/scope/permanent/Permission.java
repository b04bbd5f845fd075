package cdc6600.scope.permanent;

/** What a password can guard. */
public enum Permission {
  /** Needed for all the others. */
  TURNKEY("TK"),
  READ("RD"),
  EXTEND("EX"),
  MODIFY("MD"),
  /** To purge a cycle or to add one. */
  CONTROL("CN");

  private final String keyword;

  Permission(String keyword) {
    this.keyword = keyword;
  }

  /** The parameter of CATALOG that sets the password. */
  public String keyword() {
    return keyword;
  }
}

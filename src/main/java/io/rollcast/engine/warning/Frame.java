package io.rollcast.engine.warning;

/** What is put round a message, or inside one, to say how much it is true of. */
public enum Frame implements Wording {
  /** The count is of loans, or of transitions. */
  COUNTED("{count}: {warning}"),
  OWING("{loans} owing {balance}: {warning}"),
  IN_POOLS("In {pools}: {warning}"),
  MORE_FILES("{warning} See files for {count} more like this."),
  LAST_OWED("{loans} that last owed {balance}"),
  OTHER_MONTHS("The same goes for {loans} in {months}. ");

  private final String template;

  Frame(String template) {
    this.template = template;
  }

  @Override
  public String template() {
    return template;
  }
}

package io.rollcast.engine.warning;

import java.io.Serializable;

/** Some loans, each counted once, and the sum of their known balances. */
public record Touched(long loans, double balance) implements Serializable {
  public Touched plus(Touched more) {
    return new Touched(loans + more.loans, balance + more.balance);
  }
}

package purser.ledger.journal;

import java.math.BigDecimal;
import purser.core.Money;

/** One side of one leg: a credit if the amount is positive, else a debit. */
public record Movement(String account, String counterparty, Money amount, BigDecimal balanceAfter) {}

package org.roulement.core.accounts;

import org.roulement.core.team.Account;

/** So much of an account, as the ledger holds it, for a sentence to write in hours or in days. */
public record Amount(Account account, double value) {}

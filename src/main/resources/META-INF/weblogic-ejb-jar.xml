<?xml version="1.0" encoding="UTF-8"?>
<!-- WildFly ignores this file; tx-policy enforces it. A method that is not here inherits its transaction's level. -->
<weblogic-ejb-jar xmlns="http://xmlns.oracle.com/weblogic/weblogic-ejb-jar">

  <!-- Assumes that each locks its accounts, in code order, before it reads a balance or a hold. -->
  <transaction-isolation>
    <isolation-level>TransactionReadCommitted</isolation-level>
    <method><ejb-name>Transfers</ejb-name><method-name>*</method-name></method>
    <method><ejb-name>SharedTransfers</ejb-name><method-name>*</method-name></method>
    <method><ejb-name>Holds</ejb-name><method-name>*</method-name></method>
    <method><ejb-name>Imports</ejb-name><method-name>*</method-name></method>
    <method><ejb-name>Accounts</ejb-name><method-name>*</method-name></method>
  </transaction-isolation>

  <!-- Assumes that a decision locks the proposal's accounts before it reads the proposal. Of an approval and a rejection,
       the second then waits and must see the first one's commit, which a higher level's snapshot would hide. No
       transaction waits for the second person: the funds wait, in a reservation. -->
  <transaction-isolation>
    <isolation-level>TransactionReadCommitted</isolation-level>
    <method><ejb-name>Proposals</ejb-name><method-name>*</method-name></method>
  </transaction-isolation>

  <!-- Assumes that the account's lock covers its positions. Lower would be the same on PostgreSQL, and on H2
       would let a trade read what a rival has not committed. -->
  <transaction-isolation>
    <isolation-level>TransactionReadCommitted</isolation-level>
    <method><ejb-name>Trades</ejb-name><method-name>place</method-name></method>
  </transaction-isolation>

  <!-- Assumes that a closing locks the closed day and then every account, and that each posting checks its date against
       the accounts that it has locked. It must then see what those postings committed while it waited, which a higher
       level's snapshot would hide from its sums. -->
  <transaction-isolation>
    <isolation-level>TransactionReadCommitted</isolation-level>
    <method><ejb-name>Closings</ejb-name><method-name>*</method-name></method>
  </transaction-isolation>

  <!-- Assumes that sealers take turns on the feed's head, and read the queue once they hold it. Verification needs no
       snapshot, because nothing up to the head that it read first can change. -->
  <transaction-isolation>
    <isolation-level>TransactionReadCommitted</isolation-level>
    <method><ejb-name>Seals</ejb-name><method-name>*</method-name></method>
  </transaction-isolation>

  <!-- Assumes a row lock on the client or key that each changes, and the primary key against two clients of one code. -->
  <transaction-isolation>
    <isolation-level>TransactionReadCommitted</isolation-level>
    <method><ejb-name>Clients</ejb-name><method-name>*</method-name></method>
  </transaction-isolation>

  <!-- Assumes that each locks the bank account's row before it reads which lines are stored or matched, and must then see
       what the last holder committed. Unique keys stand behind the lock. A posting locks its accounts after that row. -->
  <transaction-isolation>
    <isolation-level>TransactionReadCommitted</isolation-level>
    <method><ejb-name>BankStatements</ejb-name><method-name>*</method-name></method>
    <method><ejb-name>Matches</ejb-name><method-name>*</method-name></method>
  </transaction-isolation>

  <!-- Balances, lines, transfers and matches come from one view. Otherwise a match that commits between two queries would
       count on one side only, and show as unexplained. -->
  <transaction-isolation>
    <isolation-level>TransactionRepeatableRead</isolation-level>
    <method><ejb-name>BankReports</ejb-name><method-name>*</method-name></method>
    <method><ejb-name>Suggestions</ejb-name><method-name>*</method-name></method>
  </transaction-isolation>

  <!-- Assumes a row lock on the one mail that each changes. -->
  <transaction-isolation>
    <isolation-level>TransactionReadCommitted</isolation-level>
    <method><ejb-name>Outbox</ejb-name><method-name>*</method-name></method>
    <method><ejb-name>Mails</ejb-name><method-name>*</method-name></method>
  </transaction-isolation>

  <!-- "Is this cabin free?" is a predicate. H2 lets write skew through even here, so a unique key stands behind it.
       Removing a cruise, or adding passengers to a booking, changes every cabin's row, and so conflicts with any booking. -->
  <transaction-isolation>
    <isolation-level>TransactionSerializable</isolation-level>
    <method><ejb-name>Bookings</ejb-name><method-name>*</method-name></method>
    <method><ejb-name>Ships</ejb-name><method-name>*</method-name></method>
    <method><ejb-name>Cruises</ejb-name><method-name>*</method-name></method>
  </transaction-isolation>

  <!-- No row may appear while summing. -->
  <transaction-isolation>
    <isolation-level>TransactionSerializable</isolation-level>
    <method><ejb-name>Reconciliation</ejb-name><method-name>*</method-name></method>
  </transaction-isolation>

  <!-- Opening balance, lines and closing balance come from one view. -->
  <transaction-isolation>
    <isolation-level>TransactionRepeatableRead</isolation-level>
    <method><ejb-name>Statements</ejb-name><method-name>*</method-name></method>
    <method><ejb-name>Reports</ejb-name><method-name>*</method-name></method>
    <method><ejb-name>Exports</ejb-name><method-name>*</method-name></method>
  </transaction-isolation>

  <!-- Approximate is enough: no money moves on the strength of these. -->
  <transaction-isolation>
    <isolation-level>TransactionReadUncommitted</isolation-level>
    <method><ejb-name>Trades</ejb-name><method-name>estimateToday</method-name></method>
    <method><ejb-name>Ships</ejb-name><method-name>read</method-name></method>
  </transaction-isolation>

  <!-- Diagnostics: one method for each level, on scratch rows. -->
  <transaction-isolation>
    <isolation-level>TransactionReadUncommitted</isolation-level>
    <method><ejb-name>IsolationLab</ejb-name><method-name>readUncommitted</method-name></method>
  </transaction-isolation>
  <transaction-isolation>
    <isolation-level>TransactionReadCommitted</isolation-level>
    <method><ejb-name>IsolationLab</ejb-name><method-name>readCommitted</method-name></method>
  </transaction-isolation>
  <transaction-isolation>
    <isolation-level>TransactionRepeatableRead</isolation-level>
    <method><ejb-name>IsolationLab</ejb-name><method-name>repeatableRead</method-name></method>
  </transaction-isolation>
  <transaction-isolation>
    <isolation-level>TransactionSerializable</isolation-level>
    <method><ejb-name>IsolationLab</ejb-name><method-name>serializable</method-name></method>
  </transaction-isolation>
</weblogic-ejb-jar>

/** Accounts and the holds on them. Both change only while the account's row is locked. */
@NullMarked
package purser.ledger.accounts;

import org.jspecify.annotations.NullMarked;

<?xml version="1.0" encoding="UTF-8"?>
<!-- Every transaction attribute in Purser. Isolation levels are in weblogic-ejb-jar.xml, timeouts in jboss-ejb3.xml. -->
<ejb-jar xmlns="https://jakarta.ee/xml/ns/jakartaee" version="4.0">

  <enterprise-beans>
    <session><ejb-name>BeanManagedProbe</ejb-name><transaction-type>Bean</transaction-type></session>
    <session><ejb-name>PropagationCaller</ejb-name><transaction-type>Bean</transaction-type></session>
  </enterprise-beans>

  <interceptors>
    <interceptor><interceptor-class>purser.txpolicy.TransactionPolicy</interceptor-class></interceptor>
    <interceptor><interceptor-class>purser.audit.RollBackOnRefusal</interceptor-class></interceptor>
    <interceptor><interceptor-class>purser.platform.pool.RequestClock</interceptor-class></interceptor>
  </interceptors>

  <assembly-descriptor>

    <!-- Facades: one call is one unit of work. -->
    <container-transaction>
      <method><ejb-name>Accounts</ejb-name><method-name>*</method-name></method>
      <method><ejb-name>Transfers</ejb-name><method-name>*</method-name></method>
      <method><ejb-name>SharedTransfers</ejb-name><method-name>*</method-name></method>
      <method><ejb-name>Holds</ejb-name><method-name>*</method-name></method>
      <method><ejb-name>Proposals</ejb-name><method-name>*</method-name></method>
      <method><ejb-name>Imports</ejb-name><method-name>*</method-name></method>
      <method><ejb-name>Trades</ejb-name><method-name>*</method-name></method>
      <method><ejb-name>Bookings</ejb-name><method-name>*</method-name></method>
      <method><ejb-name>BankStatements</ejb-name><method-name>*</method-name></method>
      <method><ejb-name>Matches</ejb-name><method-name>*</method-name></method>
      <method><ejb-name>Suggestions</ejb-name><method-name>*</method-name></method>
      <method><ejb-name>BankReports</ejb-name><method-name>*</method-name></method>
      <method><ejb-name>Clients</ejb-name><method-name>*</method-name></method>
      <method><ejb-name>Ships</ejb-name><method-name>*</method-name></method>
      <method><ejb-name>Cruises</ejb-name><method-name>*</method-name></method>
      <method><ejb-name>Statements</ejb-name><method-name>*</method-name></method>
      <method><ejb-name>Reports</ejb-name><method-name>*</method-name></method>
      <method><ejb-name>Closings</ejb-name><method-name>*</method-name></method>
      <method><ejb-name>Seals</ejb-name><method-name>*</method-name></method>
      <method><ejb-name>Exports</ejb-name><method-name>*</method-name></method>
      <method><ejb-name>Reconciliation</ejb-name><method-name>*</method-name></method>
      <method><ejb-name>LedgerGateway</ejb-name><method-name>*</method-name></method>
      <method><ejb-name>RefusedRequests</ejb-name><method-name>*</method-name></method>
      <method><ejb-name>Outbox</ejb-name><method-name>*</method-name></method>
      <method><ejb-name>Mails</ejb-name><method-name>*</method-name></method>
      <trans-attribute>Required</trans-attribute>
    </container-transaction>

    <!-- Stores and the journal: a call outside a transaction is a mistake, and fails. -->
    <container-transaction>
      <method><ejb-name>Journal</ejb-name><method-name>*</method-name></method>
      <method><ejb-name>AccountStore</ejb-name><method-name>*</method-name></method>
      <method><ejb-name>HoldStore</ejb-name><method-name>*</method-name></method>
      <method><ejb-name>ReservationStore</ejb-name><method-name>*</method-name></method>
      <method><ejb-name>ProposalStore</ejb-name><method-name>*</method-name></method>
      <method><ejb-name>TransferStore</ejb-name><method-name>*</method-name></method>
      <method><ejb-name>EntryStore</ejb-name><method-name>*</method-name></method>
      <method><ejb-name>DatedEntryStore</ejb-name><method-name>*</method-name></method>
      <method><ejb-name>BalanceStore</ejb-name><method-name>*</method-name></method>
      <method><ejb-name>ClosedDayStore</ejb-name><method-name>*</method-name></method>
      <method><ejb-name>ImportStore</ejb-name><method-name>*</method-name></method>
      <method><ejb-name>ClosingStore</ejb-name><method-name>*</method-name></method>
      <method><ejb-name>SealStore</ejb-name><method-name>*</method-name></method>
      <method><ejb-name>ExportStore</ejb-name><method-name>*</method-name></method>
      <method><ejb-name>ReconciliationStore</ejb-name><method-name>*</method-name></method>
      <method><ejb-name>PositionStore</ejb-name><method-name>*</method-name></method>
      <method><ejb-name>TradeStore</ejb-name><method-name>*</method-name></method>
      <method><ejb-name>ClientStore</ejb-name><method-name>*</method-name></method>
      <method><ejb-name>ShipStore</ejb-name><method-name>*</method-name></method>
      <method><ejb-name>CruiseStore</ejb-name><method-name>*</method-name></method>
      <method><ejb-name>BookingStore</ejb-name><method-name>*</method-name></method>
      <method><ejb-name>BankFileStore</ejb-name><method-name>*</method-name></method>
      <method><ejb-name>BankLineStore</ejb-name><method-name>*</method-name></method>
      <method><ejb-name>BookItemStore</ejb-name><method-name>*</method-name></method>
      <method><ejb-name>MatchStore</ejb-name><method-name>*</method-name></method>
      <method><ejb-name>MailStore</ejb-name><method-name>*</method-name></method>
      <method><ejb-name>AnswerStore</ejb-name><method-name>*</method-name></method>
      <method><ejb-name>AuditStore</ejb-name><method-name>*</method-name></method>
      <trans-attribute>Mandatory</trans-attribute>
    </container-transaction>

    <!-- Look-ups give projections, never entities, and need no transaction. -->
    <container-transaction>
      <method><ejb-name>AccountLookup</ejb-name><method-name>*</method-name></method>
      <method><ejb-name>TransferLookup</ejb-name><method-name>*</method-name></method>
      <method><ejb-name>ImportLookup</ejb-name><method-name>*</method-name></method>
      <method><ejb-name>HoldLookup</ejb-name><method-name>*</method-name></method>
      <method><ejb-name>ProposalLookup</ejb-name><method-name>*</method-name></method>
      <method><ejb-name>ClosingLookup</ejb-name><method-name>*</method-name></method>
      <method><ejb-name>FeedLookup</ejb-name><method-name>*</method-name></method>
      <method><ejb-name>TotalsLookup</ejb-name><method-name>*</method-name></method>
      <method><ejb-name>ReconciliationLookup</ejb-name><method-name>*</method-name></method>
      <method><ejb-name>TradeLookup</ejb-name><method-name>*</method-name></method>
      <method><ejb-name>KeyLookup</ejb-name><method-name>*</method-name></method>
      <method><ejb-name>FleetLookup</ejb-name><method-name>*</method-name></method>
      <method><ejb-name>BookingLookup</ejb-name><method-name>*</method-name></method>
      <method><ejb-name>BankLookup</ejb-name><method-name>*</method-name></method>
      <method><ejb-name>MailLookup</ejb-name><method-name>*</method-name></method>
      <method><ejb-name>AnswerLookup</ejb-name><method-name>*</method-name></method>
      <method><ejb-name>AuditLookup</ejb-name><method-name>*</method-name></method>
      <trans-attribute>Supports</trans-attribute>
    </container-transaction>

    <!-- The audit log outlives its caller's rollback. No business step may. -->
    <container-transaction>
      <method><ejb-name>AuditLog</ejb-name><method-name>*</method-name></method>
      <trans-attribute>RequiresNew</trans-attribute>
    </container-transaction>

    <!-- Timers hold no lock between items, or while they wait for the network. -->
    <container-transaction>
      <method><ejb-name>KeyTimer</ejb-name><method-name>*</method-name></method>
      <method><ejb-name>MailSender</ejb-name><method-name>*</method-name></method>
      <method><ejb-name>HoldTimer</ejb-name><method-name>*</method-name></method>
      <method><ejb-name>Sealer</ejb-name><method-name>*</method-name></method>
      <trans-attribute>NotSupported</trans-attribute>
    </container-transaction>

    <!-- Only a whole transaction can be tried again, and an upload is read before one begins. -->
    <container-transaction>
      <method><ejb-name>Requests</ejb-name><method-name>*</method-name></method>
      <method><ejb-name>GroupedRequests</ejb-name><method-name>*</method-name></method>
      <method><ejb-name>FileImports</ejb-name><method-name>*</method-name></method>
      <method><ejb-name>StatementImports</ejb-name><method-name>*</method-name></method>
      <trans-attribute>Never</trans-attribute>
    </container-transaction>

    <!-- Diagnostics: the experiments start their own transactions, and each probe has the attribute it is named for. -->
    <container-transaction>
      <method><ejb-name>Diagnostics</ejb-name><method-name>*</method-name></method>
      <method><ejb-name>IsolationSurvey</ejb-name><method-name>*</method-name></method>
      <method><ejb-name>PropagationProbe</ejb-name><method-name>notSupported</method-name></method>
      <trans-attribute>NotSupported</trans-attribute>
    </container-transaction>
    <container-transaction>
      <method><ejb-name>IsolationLab</ejb-name><method-name>*</method-name></method>
      <method><ejb-name>PropagationProbe</ejb-name><method-name>required</method-name></method>
      <trans-attribute>Required</trans-attribute>
    </container-transaction>
    <container-transaction>
      <method><ejb-name>PropagationProbe</ejb-name><method-name>requiresNew</method-name></method>
      <trans-attribute>RequiresNew</trans-attribute>
    </container-transaction>
    <container-transaction>
      <method><ejb-name>PropagationProbe</ejb-name><method-name>mandatory</method-name></method>
      <trans-attribute>Mandatory</trans-attribute>
    </container-transaction>
    <container-transaction>
      <method><ejb-name>PropagationProbe</ejb-name><method-name>supports</method-name></method>
      <trans-attribute>Supports</trans-attribute>
    </container-transaction>
    <container-transaction>
      <method><ejb-name>PropagationProbe</ejb-name><method-name>never</method-name></method>
      <trans-attribute>Never</trans-attribute>
    </container-transaction>

    <interceptor-binding>
      <ejb-name>*</ejb-name>
      <interceptor-class>purser.txpolicy.TransactionPolicy</interceptor-class>
    </interceptor-binding>

    <!-- A request's look-up, tries and audit records share one timeout. -->
    <interceptor-binding>
      <ejb-name>Requests</ejb-name>
      <interceptor-class>purser.platform.pool.RequestClock</interceptor-class>
    </interceptor-binding>
    <interceptor-binding>
      <ejb-name>GroupedRequests</ejb-name>
      <interceptor-class>purser.platform.pool.RequestClock</interceptor-class>
    </interceptor-binding>

    <!-- Each facade that takes an order: a checked refusal would otherwise commit. -->
    <interceptor-binding>
      <ejb-name>Accounts</ejb-name>
      <interceptor-class>purser.audit.RollBackOnRefusal</interceptor-class>
    </interceptor-binding>
    <interceptor-binding>
      <ejb-name>Transfers</ejb-name>
      <interceptor-class>purser.audit.RollBackOnRefusal</interceptor-class>
    </interceptor-binding>
    <interceptor-binding>
      <ejb-name>Holds</ejb-name>
      <interceptor-class>purser.audit.RollBackOnRefusal</interceptor-class>
    </interceptor-binding>
    <interceptor-binding>
      <ejb-name>Proposals</ejb-name>
      <interceptor-class>purser.audit.RollBackOnRefusal</interceptor-class>
    </interceptor-binding>
    <interceptor-binding>
      <ejb-name>Imports</ejb-name>
      <interceptor-class>purser.audit.RollBackOnRefusal</interceptor-class>
    </interceptor-binding>
    <interceptor-binding>
      <ejb-name>Trades</ejb-name>
      <interceptor-class>purser.audit.RollBackOnRefusal</interceptor-class>
    </interceptor-binding>
    <interceptor-binding>
      <ejb-name>Bookings</ejb-name>
      <interceptor-class>purser.audit.RollBackOnRefusal</interceptor-class>
    </interceptor-binding>
    <interceptor-binding>
      <ejb-name>Clients</ejb-name>
      <interceptor-class>purser.audit.RollBackOnRefusal</interceptor-class>
    </interceptor-binding>
    <interceptor-binding>
      <ejb-name>Ships</ejb-name>
      <interceptor-class>purser.audit.RollBackOnRefusal</interceptor-class>
    </interceptor-binding>
    <interceptor-binding>
      <ejb-name>Cruises</ejb-name>
      <interceptor-class>purser.audit.RollBackOnRefusal</interceptor-class>
    </interceptor-binding>
    <interceptor-binding>
      <ejb-name>Mails</ejb-name>
      <interceptor-class>purser.audit.RollBackOnRefusal</interceptor-class>
    </interceptor-binding>
    <interceptor-binding>
      <ejb-name>Closings</ejb-name>
      <interceptor-class>purser.audit.RollBackOnRefusal</interceptor-class>
    </interceptor-binding>
    <interceptor-binding>
      <ejb-name>BankStatements</ejb-name>
      <interceptor-class>purser.audit.RollBackOnRefusal</interceptor-class>
    </interceptor-binding>
    <interceptor-binding>
      <ejb-name>Matches</ejb-name>
      <interceptor-class>purser.audit.RollBackOnRefusal</interceptor-class>
    </interceptor-binding>
  </assembly-descriptor>
</ejb-jar>

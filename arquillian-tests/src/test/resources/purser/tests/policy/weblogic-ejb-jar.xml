<?xml version="1.0" encoding="UTF-8"?>
<weblogic-ejb-jar xmlns="http://xmlns.oracle.com/weblogic/weblogic-ejb-jar">
  <transaction-isolation>
    <isolation-level>TransactionReadUncommitted</isolation-level>
    <method><ejb-name>Workbench</ejb-name><method-name>readUncommitted</method-name></method>
    <method><ejb-name>Gauge</ejb-name><method-name>*</method-name></method>
  </transaction-isolation>
  <transaction-isolation>
    <isolation-level>TransactionReadCommitted</isolation-level>
    <method><ejb-name>Workbench</ejb-name><method-name>readCommitted</method-name></method>
  </transaction-isolation>
  <transaction-isolation>
    <isolation-level>TransactionRepeatableRead</isolation-level>
    <method><ejb-name>Workbench</ejb-name><method-name>repeatableRead</method-name></method>
    <method><ejb-name>Workbench</ejb-name><method-name>apartRepeatableRead</method-name></method>
    <method><ejb-name>Gauge</ejb-name><method-name>level</method-name></method>
  </transaction-isolation>
  <transaction-isolation>
    <isolation-level>TransactionSerializable</isolation-level>
    <method><ejb-name>Workbench</ejb-name><method-name>serializable</method-name></method>
    <method><ejb-name>Workbench</ejb-name><method-name>apartSerializable</method-name></method>
    <method><ejb-name>Workbench</ejb-name><method-name>supportsSerializable</method-name></method>
    <method><ejb-name>Gauge</ejb-name><method-name>level</method-name>
      <method-params><method-param>int[]</method-param></method-params></method>
    <method><ejb-name>Gauge</ejb-name><method-intf>Remote</method-intf><method-name>level</method-name></method>
    <method><ejb-name>Gauge</ejb-name><method-intf>Timer</method-intf><method-name>ring</method-name></method>
  </transaction-isolation>
</weblogic-ejb-jar>

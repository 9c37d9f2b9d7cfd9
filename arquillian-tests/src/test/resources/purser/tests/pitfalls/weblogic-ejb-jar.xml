<?xml version="1.0" encoding="UTF-8"?>
<weblogic-ejb-jar xmlns="http://xmlns.oracle.com/weblogic/weblogic-ejb-jar">
  <transaction-isolation>
    <isolation-level>TransactionSerializable</isolation-level>
    <method><ejb-name>SerializableListener</ejb-name><method-name>onMessage</method-name></method>
  </transaction-isolation>
</weblogic-ejb-jar>

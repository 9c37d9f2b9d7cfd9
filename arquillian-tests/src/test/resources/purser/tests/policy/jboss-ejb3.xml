<?xml version="1.0" encoding="UTF-8"?>
<jboss:ejb-jar xmlns:jboss="urn:jboss:jakartaee:1.0" xmlns="https://jakarta.ee/xml/ns/jakartaee"
               xmlns:tx="urn:trans-timeout" version="4.0">
  <assembly-descriptor>
    <container-transaction>
      <method><ejb-name>Workbench</ejb-name><method-name>brief</method-name></method>
      <tx:trans-timeout><tx:timeout>1</tx:timeout><tx:unit>Seconds</tx:unit></tx:trans-timeout>
    </container-transaction>
  </assembly-descriptor>
</jboss:ejb-jar>

<?xml version="1.0" encoding="UTF-8"?>
<!-- Laid over the EAR's jboss-app.xml: Purser's two data source names point to data sources of the server. -->
<jboss-app xmlns="http://www.jboss.com/xml/ns/javaee" xmlns:ee="https://jakarta.ee/xml/ns/jakartaee" version="8.0">
  <ee:resource-ref>
    <ee:res-ref-name>java:app/jdbc/purser</ee:res-ref-name>
    <ee:res-type>javax.sql.DataSource</ee:res-type>
    <ee:lookup-name>java:jboss/datasources/Purser</ee:lookup-name>
  </ee:resource-ref>
  <ee:resource-ref>
    <ee:res-ref-name>java:app/jdbc/purser-audit</ee:res-ref-name>
    <ee:res-type>javax.sql.DataSource</ee:res-type>
    <ee:lookup-name>java:jboss/datasources/PurserAudit</ee:lookup-name>
  </ee:resource-ref>
</jboss-app>

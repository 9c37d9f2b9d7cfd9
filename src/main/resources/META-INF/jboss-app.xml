<?xml version="1.0" encoding="UTF-8"?>
<jboss-app xmlns="http://www.jboss.com/xml/ns/javaee" xmlns:ee="https://jakarta.ee/xml/ns/jakartaee" version="8.0">

  <!-- The default password guards nothing: WildFly runs XA recovery only for a data source that has one. -->
  <!-- H2 writes a chunk for each commit. DEFRAG_ALWAYS gives that space back at each orderly stop. -->
  <ee:data-source>
    <ee:name>java:app/jdbc/purser</ee:name>
    <ee:class-name>${env.PURSER_DB_CLASS:org.h2.jdbcx.JdbcDataSource}</ee:class-name>
    <ee:url>${env.PURSER_DB_URL:jdbc:h2:${jboss.server.data.dir}/purser/ledger;DB_CLOSE_ON_EXIT=FALSE;DEFRAG_ALWAYS=TRUE}</ee:url>
    <ee:user>${env.PURSER_DB_USER:purser}</ee:user>
    <ee:password>${env.PURSER_DB_PASSWORD:purser}</ee:password>
    <ee:max-pool-size>24</ee:max-pool-size>
    <ee:min-pool-size>1</ee:min-pool-size>
  </ee:data-source>

  <!-- The same database through a pool of its own: callers that have drained the first pool wait for the audit log. -->
  <ee:data-source>
    <ee:name>java:app/jdbc/purser-audit</ee:name>
    <ee:class-name>${env.PURSER_DB_CLASS:org.h2.jdbcx.JdbcDataSource}</ee:class-name>
    <ee:url>${env.PURSER_DB_URL:jdbc:h2:${jboss.server.data.dir}/purser/ledger;DB_CLOSE_ON_EXIT=FALSE;DEFRAG_ALWAYS=TRUE}</ee:url>
    <ee:user>${env.PURSER_DB_USER:purser}</ee:user>
    <ee:password>${env.PURSER_DB_PASSWORD:purser}</ee:password>
    <ee:max-pool-size>6</ee:max-pool-size>
  </ee:data-source>
</jboss-app>

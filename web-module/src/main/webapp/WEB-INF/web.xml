<?xml version="1.0" encoding="UTF-8"?>
<web-app xmlns="https://jakarta.ee/xml/ns/jakartaee" version="6.0">

  <request-character-encoding>UTF-8</request-character-encoding>

  <!-- On WildFly this limit replaces the listener's 10 MB for any request body, multipart or not. -->
  <servlet>
    <servlet-name>purser.web.api.Api</servlet-name>
    <multipart-config>
      <max-request-size>41943040</max-request-size>
    </multipart-config>
  </servlet>
  <servlet-mapping>
    <servlet-name>purser.web.api.Api</servlet-name>
    <url-pattern>/api/v1/*</url-pattern>
  </servlet-mapping>

  <!-- No auth-constraint, which would answer with the sign-in page: AccessFilter gives the API's 401 and 403. -->
  <security-constraint>
    <web-resource-collection>
      <web-resource-name>API</web-resource-name>
      <url-pattern>/api/*</url-pattern>
    </web-resource-collection>
  </security-constraint>

  <login-config>
    <auth-method>BASIC?silent=true,FORM</auth-method>
    <realm-name>ApplicationRealm</realm-name>
    <form-login-config>
      <form-login-page>/sign-in.xhtml</form-login-page>
      <form-error-page>/sign-in.xhtml?failed=true</form-error-page>
    </form-login-config>
  </login-config>

  <security-role><role-name>viewer</role-name></security-role>
  <security-role><role-name>operator</role-name></security-role>
  <security-role><role-name>admin</role-name></security-role>
</web-app>

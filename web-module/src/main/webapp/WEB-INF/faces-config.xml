<?xml version="1.0" encoding="UTF-8"?>
<faces-config xmlns="https://jakarta.ee/xml/ns/jakartaee" version="4.0">
  <application>
    <el-resolver>purser.web.pages.support.RecordResolver</el-resolver>
  </application>
  <lifecycle>
    <phase-listener>purser.web.pages.support.ForgeryGuard</phase-listener>
  </lifecycle>
</faces-config>

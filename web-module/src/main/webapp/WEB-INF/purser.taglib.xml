<?xml version="1.0" encoding="UTF-8"?>
<facelet-taglib xmlns="https://jakarta.ee/xml/ns/jakartaee" version="4.0">
  <namespace>urn:purser:tags</namespace>
  <tag><tag-name>check</tag-name><source>tags/check.xhtml</source></tag>
  <tag><tag-name>choice</tag-name><source>tags/choice.xhtml</source></tag>
  <tag><tag-name>days</tag-name><source>tags/days.xhtml</source></tag>
  <tag><tag-name>fact</tag-name><source>tags/fact.xhtml</source></tag>
  <tag><tag-name>filter</tag-name><source>tags/filter.xhtml</source></tag>
  <tag><tag-name>filters</tag-name><source>tags/filters.xhtml</source></tag>
  <tag><tag-name>form</tag-name><source>tags/form.xhtml</source></tag>
  <tag><tag-name>input</tag-name><source>tags/input.xhtml</source></tag>
  <tag><tag-name>labelled</tag-name><source>tags/labelled.xhtml</source></tag>
  <tag><tag-name>legs</tag-name><source>tags/legs.xhtml</source></tag>
  <tag><tag-name>menu</tag-name><source>tags/menu.xhtml</source></tag>
  <tag><tag-name>money</tag-name><source>tags/money.xhtml</source></tag>
  <tag><tag-name>pager</tag-name><source>tags/pager.xhtml</source></tag>
  <tag><tag-name>reconciled</tag-name><source>tags/reconciled.xhtml</source></tag>
  <tag><tag-name>ref</tag-name><source>tags/ref.xhtml</source></tag>
  <tag><tag-name>select</tag-name><source>tags/select.xhtml</source></tag>
  <tag><tag-name>state</tag-name><source>tags/state.xhtml</source></tag>
  <tag><tag-name>table</tag-name><source>tags/table.xhtml</source></tag>
  <tag><tag-name>terms</tag-name><source>tags/terms.xhtml</source></tag>
</facelet-taglib>

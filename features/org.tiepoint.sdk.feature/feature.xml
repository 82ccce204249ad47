<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.tiepoint.sdk.feature" label="Tiepoint SDK" version="0.1.0.qualifier" provider-name="Tiepoint">
  <plugin id="org.tiepoint.testkit" version="0.0.0"/>
  <plugin id="org.tiepoint.api.source" version="0.0.0"/>
  <plugin id="org.tiepoint.core.source" version="0.0.0"/>
  <plugin id="org.tiepoint.geodesy.source" version="0.0.0"/>
  <plugin id="org.tiepoint.model.source" version="0.0.0"/>
  <plugin id="org.tiepoint.testkit.source" version="0.0.0"/>
</feature>

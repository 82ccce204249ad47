<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.tiepoint.cli.feature" label="Tiepoint command line" version="0.1.0.qualifier" provider-name="Tiepoint">
  <plugin id="org.tiepoint.cli" version="0.0.0"/>
  <plugin id="org.tiepoint.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
  <plugin id="org.tiepoint.dsl.ide" version="0.0.0"/>
</feature>

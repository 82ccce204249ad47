<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.tiepoint.core.feature" label="Tiepoint core" version="0.1.0.qualifier" provider-name="Tiepoint">
  <plugin id="org.tiepoint.geodesy" version="0.0.0"/>
  <plugin id="org.tiepoint.model" version="0.0.0"/>
  <plugin id="org.tiepoint.api" version="0.0.0"/>
  <plugin id="org.tiepoint.core" version="0.0.0"/>
  <plugin id="org.tiepoint.solver.dense" version="0.0.0"/>
  <plugin id="org.tiepoint.solver.sparse" version="0.0.0"/>
  <plugin id="org.tiepoint.runtime" version="0.0.0"/>
  <plugin id="org.tiepoint.dsl" version="0.0.0"/>
  <plugin id="org.tiepoint.report" version="0.0.0"/>
  <plugin id="org.tiepoint.compare" version="0.0.0"/>
</feature>

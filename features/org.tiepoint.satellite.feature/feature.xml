<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.tiepoint.satellite.feature" label="Tiepoint satellite geodesy" version="0.1.0.qualifier" provider-name="Tiepoint">
  <plugin id="org.tiepoint.observations.satellite" version="0.0.0"/>
  <plugin id="org.tiepoint.observations.gravity" version="0.0.0"/>
</feature>

<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.tiepoint.terrestrial.feature" label="Tiepoint terrestrial observations" version="0.1.0.qualifier" provider-name="Tiepoint">
  <plugin id="org.tiepoint.observations.terrestrial" version="0.0.0"/>
</feature>

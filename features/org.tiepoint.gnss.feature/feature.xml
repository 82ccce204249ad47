<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.tiepoint.gnss.feature" label="Tiepoint GNSS observations" version="0.1.0.qualifier" provider-name="Tiepoint">
  <plugin id="org.tiepoint.observations.gnss" version="0.0.0"/>
</feature>

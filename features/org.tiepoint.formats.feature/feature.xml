<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.tiepoint.formats.feature" label="Tiepoint file formats" version="0.1.0.qualifier" provider-name="Tiepoint">
  <plugin id="org.tiepoint.formats.proj" version="0.0.0"/>
  <plugin id="org.tiepoint.formats.csv" version="0.0.0"/>
  <plugin id="org.tiepoint.formats.dynadjust" version="0.0.0"/>
  <plugin id="org.tiepoint.formats.gama" version="0.0.0"/>
  <plugin id="org.tiepoint.formats.ngs" version="0.0.0"/>
  <plugin id="org.tiepoint.formats.solutions" version="0.0.0"/>
</feature>

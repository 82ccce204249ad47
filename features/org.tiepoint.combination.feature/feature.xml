<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.tiepoint.combination.feature" label="Tiepoint combination models" version="0.1.0.qualifier" provider-name="Tiepoint">
  <plugin id="org.tiepoint.combination.similarity" version="0.0.0"/>
  <plugin id="org.tiepoint.combination.tworotation" version="0.0.0"/>
  <plugin id="org.tiepoint.formats.proj" version="0.0.0"/>
  <plugin id="org.tiepoint.combination.known" version="0.0.0"/>
  <plugin id="org.tiepoint.combination.shaker" version="0.0.0"/>
  <plugin id="org.tiepoint.combination.kinematic" version="0.0.0"/>
</feature>

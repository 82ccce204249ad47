<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.example.citygrid.feature" label="City grid" version="1.0.0">
  <plugin id="org.example.distanceratio" version="0.0.0"/>
</feature>

<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.tiepoint.api.importers">
    <importer id="tie" class="org.tiepoint.dsl.reading.TieImporter" help="The Tiepoint language."/>
  </extension>
  <extension point="org.tiepoint.api.exporters">
    <exporter id="tie" fileExtension="tie" class="org.tiepoint.dsl.writing.TieExporter"
        help="The input in the Tiepoint language, as one file."/>
  </extension>
</plugin>

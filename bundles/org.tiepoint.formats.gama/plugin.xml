<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.tiepoint.api.importers">
    <importer id="gama-local" class="org.tiepoint.formats.gama.LocalImporter"
        help="The XML input of GNU Gama's gama-local, usually named .gkf."/>
    <importer id="gama-g3" class="org.tiepoint.formats.gama.G3Importer"
        help="The XML input of GNU Gama's gama-g3."/>
  </extension>
  <extension point="org.tiepoint.api.exporters">
    <exporter id="gama-local" class="org.tiepoint.formats.gama.LocalExporter" fileExtension="gkf" flat="true"
        help="The XML input of GNU Gama's gama-local."/>
  </extension>
</plugin>

<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.tiepoint.api.exporters">
    <exporter id="json" class="org.tiepoint.report.json.JsonExporter" fileExtension="json"
        help="The whole result, for programs."/>
  </extension>
</plugin>

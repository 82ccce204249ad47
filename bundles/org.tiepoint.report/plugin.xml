<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.tiepoint.api.exporters">
    <exporter id="json" class="org.tiepoint.report.json.JsonExporter" fileExtension="json"
        help="The whole result, for programs.">
      <option name="fullCovariance" kind="any"
          help="The points whose joint covariance is written: all, none or a list. By default, all of up to 200."/>
    </exporter>
  </extension>
</plugin>

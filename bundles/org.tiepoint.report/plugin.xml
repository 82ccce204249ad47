<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.tiepoint.api.exporters">
    <exporter id="json" class="org.tiepoint.report.json.JsonExporter" fileExtension="json"
        help="The whole result, for programs.">
      <option name="fullCovariance" kind="points"
          help="The points whose joint covariance is written: all, none or a list. By default, all of up to 200."/>
    </exporter>
    <exporter id="html" class="org.tiepoint.report.html.HtmlExporter" fileExtension="html"
        help="A report in one file, to read, print and hand on."/>
    <exporter id="csv" class="org.tiepoint.report.csv.CsvExporter" fileExtension="csv"
        help="The points, and in files beside them the observations and the parameters."/>
    <exporter id="geojson" class="org.tiepoint.report.json.GeoJsonExporter" fileExtension="geojson"
        help="Points and observations for a GIS."/>
    <exporter id="svg" class="org.tiepoint.report.html.SvgExporter" fileExtension="svg"
        help="The map, with error ellipses and test values."/>
  </extension>
</plugin>

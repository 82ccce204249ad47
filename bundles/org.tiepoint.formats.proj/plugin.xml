<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.tiepoint.api.exporters">
    <exporter id="proj" class="org.tiepoint.formats.proj.PipelineExporter" fileExtension="proj"
        help="The estimated transformation as a PROJ pipeline for x, y, z."/>
    <exporter id="proj-geodetic" class="org.tiepoint.formats.proj.GeodeticPipelineExporter"
        help="The estimated transformation as a PROJ pipeline for longitude, latitude, height."/>
  </extension>
</plugin>

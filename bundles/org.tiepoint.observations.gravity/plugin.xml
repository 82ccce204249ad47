<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.tiepoint.api.observationTypes">
    <observationType id="meanAnomaly" class="org.tiepoint.observations.gravity.MeanAnomaly"
        help="The mean gravity anomaly of a block on the sphere.">
      <value name="anomaly" quantity="acceleration"/>
      <option name="south" kind="angle" help="The block's least latitude."/>
      <option name="north" kind="angle" help="Its greatest latitude."/>
      <option name="west" kind="angle" help="The longitude of its western edge."/>
      <option name="east" kind="angle" help="The longitude of its eastern edge."/>
      <option name="fieldDegree" kind="integer" help="The degree and order up to which the coefficients C_n_m and S_n_m are estimated; none by default."/>
      <option name="gravityField" kind="file" help="An ICGEM file with GM, the radius and the start values; by default, the normal field of the ellipsoid."/>
    </observationType>
    <observationType id="fieldHeight" class="org.tiepoint.observations.gravity.FieldHeight"
        help="A height above sea level, compared with the solved field for the mean equatorial radius. It takes no part in the adjustment.">
      <role name="at"/>
      <value name="height" quantity="length"/>
    </observationType>
    <observationType id="arcState" class="org.tiepoint.observations.gravity.ArcState"
        help="The earth-fixed position and velocity that begin an arc: its start values, and a prior.">
      <value name="x" quantity="length"/>
      <value name="y" quantity="length"/>
      <value name="z" quantity="length"/>
      <value name="vx" quantity="velocity"/>
      <value name="vy" quantity="velocity"/>
      <value name="vz" quantity="velocity"/>
      <option name="arc" kind="text" help="The name of the arc."/>
    </observationType>
    <observationType id="arcRange" class="org.tiepoint.observations.gravity.Tracking"
        help="The instantaneous distance from a station to a satellite on an arc.">
      <role name="station"/>
      <value name="range" quantity="length"/>
      <option name="arc" kind="text" help="The name of the arc."/>
      <option name="time" kind="time" help="Since the state of the arc."/>
      <option name="pass" kind="text" help="A label. The observations of one type, station, arc and pass share an unknown bias."/>
    </observationType>
    <observationType id="arcRangeRate" class="org.tiepoint.observations.gravity.Tracking"
        help="The rate at which that distance grows.">
      <role name="station"/>
      <value name="rate" quantity="velocity"/>
      <option name="arc" kind="text" help="The name of the arc."/>
      <option name="time" kind="time" help="Since the state of the arc."/>
      <option name="pass" kind="text" help="A label. The observations of one type, station, arc and pass share an unknown bias."/>
    </observationType>
    <observationType id="arcDirection" class="org.tiepoint.observations.gravity.Tracking"
        help="The earth-fixed direction to a satellite on an arc: Greenwich hour angle, positive to the west, and declination.">
      <role name="station"/>
      <value name="hourAngle" quantity="angle"/>
      <value name="declination" quantity="angle"/>
      <option name="arc" kind="text" help="The name of the arc."/>
      <option name="time" kind="time" help="Since the state of the arc."/>
    </observationType>
  </extension>
  <extension point="org.tiepoint.api.exporters">
    <exporter id="icgem" class="org.tiepoint.observations.gravity.IcgemExporter" fileExtension="gfc"
        help="The estimated coefficients of the gravity field, in the format of ICGEM."/>
  </extension>
</plugin>

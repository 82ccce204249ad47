<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.tiepoint.api.observationTypes">
    <observationType id="satelliteDirection" class="org.tiepoint.observations.satellite.SatelliteObservation"
        help="The earth-fixed direction to a satellite: Greenwich hour angle, positive to the west, and declination.">
      <role name="station"/>
      <value name="hourAngle" quantity="angle"/>
      <value name="declination" quantity="angle"/>
      <option name="event" kind="text" help="The name that simultaneous observations of a satellite share."/>
      <option name="image" kind="integer" default="1" help="Which of the event's satellite positions was seen."/>
      <option name="eventForm" kind="choice" choices="observation condition coplanarity" default="observation" help="Observation equations, Reilly's conditions, or Lerch's coplanarity and length conditions."/>
      <option name="rayTolerance" kind="angle" default="200 arcsec" help="A ray that misses the first satellite position by this much is left out."/>
      <option name="plateRemedy" kind="choice" choices="none thin truncate uncorrelated" default="none" help="Keep a plate's odd images, cut off its small eigenvalues, or ignore its correlations."/>
      <option name="conditionLimit" kind="number" help="The remedy is for plates above this condition number. If absent: all plates, or 1e6 for truncate."/>
    </observationType>
    <observationType id="celestialDirection" class="org.tiepoint.observations.satellite.SatelliteObservation"
        help="The direction to a satellite as true right ascension and declination of date.">
      <role name="station"/>
      <value name="rightAscension" quantity="angle"/>
      <value name="declination" quantity="angle"/>
      <option name="siderealTime" kind="angle" help="Greenwich apparent sidereal time, as an angle."/>
      <option name="poleX" kind="angle" default="0" help="The pole's x coordinate."/>
      <option name="poleY" kind="angle" default="0" help="The pole's y coordinate."/>
      <option name="event" kind="text" help="The name that simultaneous observations of a satellite share."/>
      <option name="image" kind="integer" default="1" help="Which of the event's satellite positions was seen."/>
      <option name="eventForm" kind="choice" choices="observation condition coplanarity" default="observation" help="Observation equations, Reilly's conditions, or Lerch's coplanarity and length conditions."/>
      <option name="rayTolerance" kind="angle" default="200 arcsec" help="A ray that misses the first satellite position by this much is left out."/>
      <option name="plateRemedy" kind="choice" choices="none thin truncate uncorrelated" default="none" help="Keep a plate's odd images, cut off its small eigenvalues, or ignore its correlations."/>
      <option name="conditionLimit" kind="number" help="The remedy is for plates above this condition number. If absent: all plates, or 1e6 for truncate."/>
    </observationType>
    <observationType id="satelliteRange" class="org.tiepoint.observations.satellite.SatelliteObservation"
        help="The distance to a satellite at the instant of an image.">
      <role name="station"/>
      <value name="range" quantity="length"/>
      <option name="event" kind="text" help="The name that simultaneous observations of a satellite share."/>
      <option name="image" kind="integer" default="1" help="Which of the event's satellite positions was seen."/>
    </observationType>
    <observationType id="scaleBaseline" class="org.tiepoint.observations.satellite.ScaleBaseline"
        help="A chord between two marks that gives a network its scale, and is tested against the rest of it.">
      <role name="from"/>
      <role name="to"/>
      <value name="length" quantity="length"/>
      <option name="screen" kind="flag" help="Leave the chord out of the adjustment, and only compare it."/>
      <option name="screenLimit" kind="number" default="3" help="A chord that differs by more than so many sigmas is suspect."/>
    </observationType>
    <observationType id="seaLevelHeight" class="org.tiepoint.observations.satellite.SeaLevelHeight"
        help="A levelled height for the fit of the geocentre and the best ellipsoid. It takes no part in the adjustment.">
      <role name="at"/>
      <value name="height" quantity="length"/>
      <option name="geoidHeight" kind="length" help="Of a geocentric geoid above its own ellipsoid, if the point does not give it."/>
      <option name="geocentre" kind="any" help="The shift to geocentric coordinates, [x, y, z] m, if it is known and not to be fitted."/>
    </observationType>
  </extension>
  <extension point="org.tiepoint.api.importers">
    <importer id="type2" class="org.tiepoint.observations.satellite.TypeTwoImporter"
        help="Type II records of satellite directions with the covariance of each plate."/>
  </extension>
</plugin>

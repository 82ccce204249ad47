<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.tiepoint.api.observationTypes">
    <observationType id="direction" aliases="directions" class="org.tiepoint.observations.terrestrial.Direction"
        help="A reading of the horizontal circle. The directions of one station in one group share an unknown orientation.">
      <role name="from"/>
      <role name="to"/>
      <value name="value" quantity="angle"/>
      <option name="angles" kind="choice" choices="clockwise counterclockwise" default="clockwise" help="The sense in which horizontal angles grow."/>
      <option name="set" kind="text" help="A label that parts the directions of one station and group into sets."/>
      <option name="reduced" kind="flag" help="The value is already reduced to the geodesic on the ellipsoid."/>
      <option name="instrumentHeight" kind="length" help="Of the instrument above its point."/>
      <option name="targetHeight" kind="length" help="Of the target above its point."/>
      <option name="centring" kind="length" help="The sigma of setting up over a point, in each horizontal direction."/>
      <option name="targetCentring" kind="length" help="The same for a target, if it is not centring."/>
    </observationType>
    <observationType id="angle" class="org.tiepoint.observations.terrestrial.HorizontalAngle"
        help="The horizontal angle at a point, from the backsight to the foresight.">
      <role name="at"/>
      <role name="from"/>
      <role name="to"/>
      <value name="value" quantity="angle"/>
      <option name="angles" kind="choice" choices="clockwise counterclockwise" default="clockwise" help="The sense in which horizontal angles grow."/>
      <option name="reduced" kind="flag" help="The value is already reduced to the geodesic on the ellipsoid."/>
      <option name="instrumentHeight" kind="length" help="Of the instrument above its point."/>
      <option name="targetHeight" kind="length" help="Of the target above its point."/>
      <option name="backsightHeight" kind="length" help="Of the target at the backsight, if it is not targetHeight."/>
      <option name="centring" kind="length" help="The sigma of setting up over a point, in each horizontal direction."/>
      <option name="targetCentring" kind="length" help="The same for a target, if it is not centring."/>
    </observationType>
    <observationType id="azimuth" aliases="geodeticAzimuth" class="org.tiepoint.observations.terrestrial.Azimuth"
        help="The angle from north to a line, about the normal of the ellipsoid or about z.">
      <role name="from"/>
      <role name="to"/>
      <value name="value" quantity="angle"/>
      <option name="angles" kind="choice" choices="clockwise counterclockwise" default="clockwise" help="The sense in which horizontal angles grow."/>
      <option name="reduced" kind="flag" help="The value is already reduced to the geodesic on the ellipsoid."/>
      <option name="instrumentHeight" kind="length" help="Of the instrument above its point."/>
      <option name="targetHeight" kind="length" help="Of the target above its point."/>
      <option name="centring" kind="length" help="The sigma of setting up over a point, in each horizontal direction."/>
      <option name="targetCentring" kind="length" help="The same for a target, if it is not centring."/>
    </observationType>
    <observationType id="astronomicAzimuth" aliases="laplaceAzimuth" class="org.tiepoint.observations.terrestrial.AstronomicAzimuth"
        help="The angle from astronomic north to a line, about the plumb line.">
      <role name="from"/>
      <role name="to"/>
      <value name="value" quantity="angle"/>
      <option name="angles" kind="choice" choices="clockwise counterclockwise" default="clockwise" help="The sense in which horizontal angles grow."/>
      <option name="reduced" kind="flag" help="The value is already reduced to the geodesic on the ellipsoid."/>
      <option name="instrumentHeight" kind="length" help="Of the instrument above its point."/>
      <option name="targetHeight" kind="length" help="Of the target above its point."/>
      <option name="centring" kind="length" help="The sigma of setting up over a point, in each horizontal direction."/>
      <option name="targetCentring" kind="length" help="The same for a target, if it is not centring."/>
    </observationType>
    <observationType id="zenithAngle" class="org.tiepoint.observations.terrestrial.ZenithAngle"
        help="The angle from the zenith to a line. Above half a turn it is a reading in the second face.">
      <role name="from"/>
      <role name="to"/>
      <value name="value" quantity="angle"/>
      <option name="instrumentHeight" kind="length" help="Of the instrument above its point."/>
      <option name="targetHeight" kind="length" help="Of the target above its point."/>
      <option name="refraction" kind="any" help="The coefficient of refraction, such as 0.13, or estimate."/>
      <option name="curvature" kind="flag" help="In a local network, allow for the curvature of the earth."/>
      <option name="centring" kind="length" help="The sigma of setting up over a point, in each horizontal direction."/>
      <option name="targetCentring" kind="length" help="The same for a target, if it is not centring."/>
      <option name="heightSigma" kind="length" help="The sigma of an instrument or target height."/>
      <option name="setupHeightSigma" kind="length" help="The sigma of an instrument height whose error the sights of one station and group share."/>
    </observationType>
    <observationType id="verticalAngle" class="org.tiepoint.observations.terrestrial.VerticalAngle"
        help="The angle of a line above the horizon.">
      <role name="from"/>
      <role name="to"/>
      <value name="value" quantity="angle"/>
      <option name="instrumentHeight" kind="length" help="Of the instrument above its point."/>
      <option name="targetHeight" kind="length" help="Of the target above its point."/>
      <option name="refraction" kind="any" help="The coefficient of refraction, such as 0.13, or estimate."/>
      <option name="curvature" kind="flag" help="In a local network, allow for the curvature of the earth."/>
      <option name="centring" kind="length" help="The sigma of setting up over a point, in each horizontal direction."/>
      <option name="targetCentring" kind="length" help="The same for a target, if it is not centring."/>
      <option name="heightSigma" kind="length" help="The sigma of an instrument or target height."/>
      <option name="setupHeightSigma" kind="length" help="The sigma of an instrument height whose error the sights of one station and group share."/>
    </observationType>
    <observationType id="spatialAngle" class="org.tiepoint.observations.terrestrial.SpatialAngle"
        help="The angle between two lines, in the plane that holds both.">
      <role name="at"/>
      <role name="from"/>
      <role name="to"/>
      <value name="value" quantity="angle"/>
      <option name="instrumentHeight" kind="length" help="Of the instrument above its point."/>
      <option name="targetHeight" kind="length" help="Of the target above its point."/>
      <option name="backsightHeight" kind="length" help="Of the target at the backsight, if it is not targetHeight."/>
      <option name="centring" kind="length" help="The sigma of setting up over a point, in each horizontal direction."/>
      <option name="targetCentring" kind="length" help="The same for a target, if it is not centring."/>
      <option name="heightSigma" kind="length" help="The sigma of an instrument or target height."/>
      <option name="setupHeightSigma" kind="length" help="The sigma of an instrument height whose error the sights of one station and group share."/>
    </observationType>
    <observationType id="distance" aliases="slopeDistance" class="org.tiepoint.observations.terrestrial.SlopeDistance"
        help="The straight distance from an instrument to a target.">
      <role name="from"/>
      <role name="to"/>
      <value name="value" quantity="length"/>
      <option name="instrumentHeight" kind="length" help="Of the instrument above its point."/>
      <option name="targetHeight" kind="length" help="Of the target above its point."/>
      <option name="scaleError" kind="any" help="By how much distances read too long, such as 3 ppm, or estimate."/>
      <option name="zeroError" kind="any" help="By how much every distance reads too long, such as 2 mm, or estimate."/>
      <option name="centring" kind="length" help="The sigma of setting up over a point, in each horizontal direction."/>
      <option name="targetCentring" kind="length" help="The same for a target, if it is not centring."/>
      <option name="heightSigma" kind="length" help="The sigma of an instrument or target height."/>
      <option name="setupHeightSigma" kind="length" help="The sigma of an instrument height whose error the sights of one station and group share."/>
    </observationType>
    <observationType id="horizontalDistance" class="org.tiepoint.observations.terrestrial.HorizontalDistance"
        help="The length of a line in the horizon of its first point.">
      <role name="from"/>
      <role name="to"/>
      <value name="value" quantity="length"/>
      <option name="instrumentHeight" kind="length" help="Of the instrument above its point."/>
      <option name="targetHeight" kind="length" help="Of the target above its point."/>
      <option name="scaleError" kind="any" help="By how much distances read too long, such as 3 ppm, or estimate."/>
      <option name="zeroError" kind="any" help="By how much every distance reads too long, such as 2 mm, or estimate."/>
      <option name="centring" kind="length" help="The sigma of setting up over a point, in each horizontal direction."/>
      <option name="targetCentring" kind="length" help="The same for a target, if it is not centring."/>
    </observationType>
    <observationType id="chordDistance" class="org.tiepoint.observations.terrestrial.ChordDistance"
        help="The straight distance between the feet of two points on the ellipsoid.">
      <role name="from"/>
      <role name="to"/>
      <value name="value" quantity="length"/>
      <option name="scaleError" kind="any" help="By how much distances read too long, such as 3 ppm, or estimate."/>
      <option name="zeroError" kind="any" help="By how much every distance reads too long, such as 2 mm, or estimate."/>
      <option name="centring" kind="length" help="The sigma of setting up over a point, in each horizontal direction."/>
      <option name="targetCentring" kind="length" help="The same for a target, if it is not centring."/>
    </observationType>
    <observationType id="geodesicDistance" class="org.tiepoint.observations.terrestrial.GeodesicDistance"
        help="The shortest distance along the ellipsoid.">
      <role name="from"/>
      <role name="to"/>
      <value name="value" quantity="length"/>
      <option name="scaleError" kind="any" help="By how much distances read too long, such as 3 ppm, or estimate."/>
      <option name="zeroError" kind="any" help="By how much every distance reads too long, such as 2 mm, or estimate."/>
      <option name="centring" kind="length" help="The sigma of setting up over a point, in each horizontal direction."/>
      <option name="targetCentring" kind="length" help="The same for a target, if it is not centring."/>
    </observationType>
    <observationType id="seaLevelDistance" class="org.tiepoint.observations.terrestrial.SeaLevelDistance"
        help="The distance along the geoid.">
      <role name="from"/>
      <role name="to"/>
      <value name="value" quantity="length"/>
      <option name="scaleError" kind="any" help="By how much distances read too long, such as 3 ppm, or estimate."/>
      <option name="zeroError" kind="any" help="By how much every distance reads too long, such as 2 mm, or estimate."/>
      <option name="centring" kind="length" help="The sigma of setting up over a point, in each horizontal direction."/>
      <option name="targetCentring" kind="length" help="The same for a target, if it is not centring."/>
    </observationType>
    <observationType id="heightDifference" class="org.tiepoint.observations.terrestrial.HeightDifference"
        help="The levelled height of the second point minus that of the first.">
      <role name="from"/>
      <role name="to"/>
      <value name="value" quantity="length"/>
      <option name="sigmaPerRootKm" kind="length" help="The sigma of one kilometre of levelling."/>
      <option name="length" kind="length" help="Of the levelled route; the distance between the points if it is not given."/>
      <option name="orthometricCorrection" kind="flag" help="Allow for the convergence of the level surfaces of the normal field."/>
    </observationType>
    <observationType id="orthometricHeight" class="org.tiepoint.observations.terrestrial.OrthometricHeight"
        help="The height above the geoid; z in a local network.">
      <role name="at"/>
      <value name="value" quantity="length"/>
    </observationType>
    <observationType id="ellipsoidalHeight" class="org.tiepoint.observations.terrestrial.EllipsoidalHeight"
        help="The height above the ellipsoid.">
      <role name="at"/>
      <value name="value" quantity="length"/>
    </observationType>
    <observationType id="latitude" class="org.tiepoint.observations.terrestrial.Latitude"
        help="The geodetic latitude.">
      <role name="at"/>
      <value name="value" quantity="angle"/>
    </observationType>
    <observationType id="longitude" class="org.tiepoint.observations.terrestrial.Longitude"
        help="The geodetic longitude, positive to the east.">
      <role name="at"/>
      <value name="value" quantity="angle"/>
    </observationType>
    <observationType id="astronomicLatitude" class="org.tiepoint.observations.terrestrial.AstronomicLatitude"
        help="The latitude of the plumb line.">
      <role name="at"/>
      <value name="value" quantity="angle"/>
    </observationType>
    <observationType id="astronomicLongitude" class="org.tiepoint.observations.terrestrial.AstronomicLongitude"
        help="The longitude of the plumb line, positive to the east.">
      <role name="at"/>
      <value name="value" quantity="angle"/>
    </observationType>
    <observationType id="xCoordinate" class="org.tiepoint.observations.terrestrial.Coordinate"
        help="The x of a point, in the axes of its network.">
      <role name="at"/>
      <value name="value" quantity="length"/>
    </observationType>
    <observationType id="yCoordinate" class="org.tiepoint.observations.terrestrial.Coordinate"
        help="The y of a point, in the axes of its network.">
      <role name="at"/>
      <value name="value" quantity="length"/>
    </observationType>
    <observationType id="zCoordinate" class="org.tiepoint.observations.terrestrial.Coordinate"
        help="The z of a point, in the axes of its network.">
      <role name="at"/>
      <value name="value" quantity="length"/>
    </observationType>
    <observationType id="xDifference" class="org.tiepoint.observations.terrestrial.CoordinateDifference"
        help="The x of the second point minus that of the first.">
      <role name="from"/>
      <role name="to"/>
      <value name="value" quantity="length"/>
    </observationType>
    <observationType id="yDifference" class="org.tiepoint.observations.terrestrial.CoordinateDifference"
        help="The y of the second point minus that of the first.">
      <role name="from"/>
      <role name="to"/>
      <value name="value" quantity="length"/>
    </observationType>
    <observationType id="zDifference" class="org.tiepoint.observations.terrestrial.CoordinateDifference"
        help="The z of the second point minus that of the first.">
      <role name="from"/>
      <role name="to"/>
      <value name="value" quantity="length"/>
    </observationType>
  </extension>
</plugin>

<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.tiepoint.api.observationTypes">
    <observationType id="vector" aliases="baseline" class="org.tiepoint.observations.gnss.Baseline"
        help="The second point minus the first, in the axes of their network.">
      <role name="from"/>
      <role name="to"/>
      <value name="dx" quantity="length"/>
      <value name="dy" quantity="length"/>
      <value name="dz" quantity="length"/>
      <option name="functionalModel" kind="choice" choices="cartesian geodeticDifferences geodesic" default="cartesian"
          help="Adjust the vector itself; its differences of latitude, longitude and height; or its geodesic and height difference."/>
      <option name="conversion" kind="choice" choices="renewed once" default="renewed"
          help="For the last two models: convert at the first point's current position, or at its start position."/>
      <option name="fromAntennaHeight" kind="length" help="Of the antenna above the first point, if the vector does not allow for it."/>
      <option name="toAntennaHeight" kind="length" help="The same at the second point."/>
      <option name="centring" kind="length" help="The sigma of setting up over a point, in each horizontal direction."/>
      <option name="targetCentring" kind="length" help="The same at the second point, if it is not centring."/>
      <option name="heightSigma" kind="length" help="The sigma of an antenna height."/>
    </observationType>
    <observationType id="coordinates" class="org.tiepoint.observations.gnss.Position"
        help="The position of a point, in the axes of its network.">
      <role name="point"/>
      <value name="x" quantity="length"/>
      <value name="y" quantity="length"/>
      <value name="z" quantity="length"/>
      <option name="centring" kind="length" help="The sigma of setting up over the point, in each horizontal direction."/>
      <option name="heightSigma" kind="length" help="The sigma of the antenna height."/>
    </observationType>
    <observationType id="geodeticCoordinates" class="org.tiepoint.observations.gnss.GeodeticPosition"
        help="The latitude, longitude and height of a point. Its sigmas and residuals are lengths north, east and up.">
      <role name="point"/>
      <value name="lat" quantity="angle" residual="length"/>
      <value name="lon" quantity="angle" residual="length"/>
      <value name="h" quantity="length"/>
      <option name="orthometric" kind="flag" help="The height is above the geoid."/>
    </observationType>
  </extension>
</plugin>

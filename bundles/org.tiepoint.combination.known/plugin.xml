<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.tiepoint.api.combinationModels">
    <combinationModel id="weighted-parameters" class="org.tiepoint.combination.known.WeightedParameters"
        help="The target's coordinates are observations of the source's points. The datum is zero, or as hold and prior give it.">
      <option name="convention" kind="choice" choices="coordinate-frame position-vector" default="coordinate-frame"
          help="Whether the rotations turn the axes or the points."/>
    </combinationModel>
    <combinationModel id="coordinate-differences" class="org.tiepoint.combination.known.CoordinateDifferences"
        help="With a known datum: the target's coordinate differences are observations in the source.">
      <option name="convention" kind="choice" choices="coordinate-frame position-vector" default="coordinate-frame"
          help="Whether the rotations turn the axes or the points."/>
      <option name="lines" kind="points"
          help="Pairs of common points that close no loop: [A B, B C]. By default, from the first to each other."/>
    </combinationModel>
    <combinationModel id="derived-observations" class="org.tiepoint.combination.known.DerivedObservations"
        help="With a known datum: the target's distances, azimuths and vertical angles are observations in the source.">
      <option name="convention" kind="choice" choices="coordinate-frame position-vector" default="coordinate-frame"
          help="Whether the rotations turn the axes or the points."/>
      <option name="lines" kind="points"
          help="Pairs of common points that close no loop: [A B, B C]. By default, from the first to each other."/>
      <option name="quantities" kind="any" default="[distance, azimuth, verticalAngle]"
          help="Some of these three; or datum-free, for distances and spatial angles alone."/>
    </combinationModel>
    <combinationModel id="ellipsoid-weighted-parameters" class="org.tiepoint.combination.known.EllipsoidParameters"
        help="With a known datum: the target's latitudes and longitudes are observations in the source.">
      <option name="convention" kind="choice" choices="coordinate-frame position-vector" default="coordinate-frame"
          help="Whether the rotations turn the axes or the points."/>
    </combinationModel>
    <combinationModel id="ellipsoid-coordinate-differences" class="org.tiepoint.combination.known.EllipsoidDifferences"
        help="With a known datum: the target's differences of latitude and longitude are observations in the source.">
      <option name="convention" kind="choice" choices="coordinate-frame position-vector" default="coordinate-frame"
          help="Whether the rotations turn the axes or the points."/>
      <option name="lines" kind="points"
          help="Pairs of common points that close no loop: [A B, B C]. By default, from the first to each other."/>
    </combinationModel>
    <combinationModel id="ellipsoid-derived-observations" class="org.tiepoint.combination.known.EllipsoidLines"
        help="With a known datum: the lengths and azimuths of the target's geodesics are observations in the source.">
      <option name="convention" kind="choice" choices="coordinate-frame position-vector" default="coordinate-frame"
          help="Whether the rotations turn the axes or the points."/>
      <option name="lines" kind="points"
          help="Pairs of common points that close no loop: [A B, B C]. By default, from the first to each other."/>
    </combinationModel>
    <combinationModel id="heights" class="org.tiepoint.combination.known.Heights"
        help="h = H + N, with levelled heights in the source and ellipsoidal ones in the target.">
      <option name="convention" kind="choice" choices="coordinate-frame position-vector" default="coordinate-frame"
          help="Whether the rotations turn the axes or the points."/>
      <option name="solveFor" kind="choice" choices="geoid orthometric" default="geoid"
          help="Geoid heights at the common points; or orthometric heights, from the geoid of the target."/>
      <option name="geoidSigma" kind="length" help="Of a geoid height, for all points or for one."/>
    </combinationModel>
  </extension>
</plugin>

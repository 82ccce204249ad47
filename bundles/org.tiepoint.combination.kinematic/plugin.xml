<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.tiepoint.api.observationTypes">
    <observationType id="velocity" class="org.tiepoint.combination.kinematic.Velocity"
        help="The velocity of a point, in the axes of its network.">
      <role name="point"/>
      <value name="vx" quantity="velocity"/>
      <value name="vy" quantity="velocity"/>
      <value name="vz" quantity="velocity"/>
    </observationType>
  </extension>
  <extension point="org.tiepoint.api.combinationModels">
    <combinationModel id="helmert-14" class="org.tiepoint.combination.kinematic.Helmert14"
        help="Seven parameters and their rates dtx, dty, dtz, drx, dry, drz, dscale, which all the sources share."
        needs="three common points with velocities in both networks, or sources of several epochs">
      <option name="convention" kind="choice" choices="coordinate-frame position-vector" default="coordinate-frame"
          help="Whether the rotations turn the axes or the points."/>
      <option name="referenceEpoch" kind="epoch" help="When the parameters hold; by default, at the epoch of the target."/>
    </combinationModel>
    <combinationModel id="stack" class="org.tiepoint.combination.kinematic.Stack" freeTarget="true"
        help="Solutions of several epochs, each with its own seven parameters, into positions and velocities under minimum constraints."
        needs="three points in each solution that other solutions have too">
      <option name="convention" kind="choice" choices="coordinate-frame position-vector" default="coordinate-frame"
          help="Whether the rotations turn the axes or the points."/>
      <option name="datumPoints" kind="points" help="The points of the target that the minimum constraints go over; by default, all."/>
      <option name="referenceVelocity" kind="any" help="Of a point of the target, for the minimum constraints: [vx, vy, vz] mm/yr. By default, zero."/>
    </combinationModel>
  </extension>
</plugin>
